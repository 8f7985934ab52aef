package org.pandocms.cli.start;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pandocms.cli.console.Printable;

/**
 * Passes the server's log on. During the start it holds back everything from the first error, until it is known
 * whether one sentence says it better.
 */
final class ServerOutput {
    private static final Pattern ERROR = Pattern.compile("^\\S+ (ERROR|FATAL) ");
    private static final String CAUSE = "Caused by: ";
    private static final String SERVICE_FAILED = "MSC000001";
    private static final int MOST_LINES_HELD = 2000;

    private final PrintWriter out;
    private final List<String> held = new ArrayList<>();
    private boolean starting = true;

    ServerOutput(PrintWriter out) {
        this.out = out;
    }

    void copy(BufferedReader log) {
        try (log) {
            for (var line = log.readLine(); line != null; line = log.readLine()) {
                accept(Printable.line(line));
            }
        } catch (IOException e) {
            accept("The rest of the server's log can't be read: " + e.getMessage());
        }
    }

    private synchronized void accept(String line) {
        if (!starting || (held.isEmpty() && !ERROR.matcher(line).find())) {
            out.println(line);
        } else if (held.size() < MOST_LINES_HELD) {
            held.add(line);
        }
    }

    /** The deepest cause of the first service that failed, or else of the first error. Pando logs some that it survives. */
    synchronized Optional<String> cause() {
        List<String> failure =
                held.stream().dropWhile(line -> !line.contains(SERVICE_FAILED)).toList();
        List<String> lines = failure.isEmpty() ? held : failure;
        var cause = lines.stream().findFirst();
        for (var line : lines.stream().skip(1).toList()) {
            if (ERROR.matcher(line).find()) {
                break;
            }
            if (line.startsWith(CAUSE)) {
                cause = Optional.of(line.substring(CAUSE.length()));
            }
        }
        return cause;
    }

    /** Prints what was held back, and holds back no more. */
    synchronized void release() {
        starting = false;
        held.forEach(out::println);
        held.clear();
    }
}
