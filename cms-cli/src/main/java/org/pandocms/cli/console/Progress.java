package org.pandocms.cli.console;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;

/** Shows how far some work has come: on one line that updates in a terminal, and a line for each phase elsewhere. */
public final class Progress implements AutoCloseable {
    /** Narrower than any usual terminal, since a line that wraps can't be overwritten. */
    private static final int WIDTH = 72;

    private final PrintWriter out;
    private final boolean terminal;
    private String shown = "";

    public Progress(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask.
    public static boolean isTerminal() {
        var console = System.console();
        if (console == null || Runtime.version().feature() < 22) {
            return console != null;
        }
        try {
            // Java 22 to 24 have a console even when output goes to a file.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** A total of 0 means that it is not known. */
    public synchronized void show(String phase, long done, long total) {
        var line = Printable.line(phase);
        if (terminal && total > 0) {
            line += String.format(Locale.ROOT, ": %,d of %,d (%d%%)", done, total, 100 * done / total);
        } else if (terminal && done > 0) {
            line += String.format(Locale.ROOT, ": %,d", done);
        }
        if (line.isEmpty() || line.equals(shown)) {
            return;
        }
        if (terminal) {
            overwrite(line.substring(0, Math.min(line.length(), WIDTH)));
        } else {
            out.println(line);
            out.flush();
            shown = line;
        }
    }

    @Override
    public synchronized void close() {
        if (terminal && !shown.isEmpty()) {
            overwrite("");
            out.print('\r');
            out.flush();
        }
    }

    private void overwrite(String line) {
        out.print('\r' + line + " ".repeat(Math.max(0, shown.length() - line.length())));
        out.flush();
        shown = line;
    }
}
