package org.pandocms.cli.console;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes text from files and servers safe to print: a terminal would obey its control characters. */
public final class Printable {
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\t]]");

    private Printable() {}

    /** The text on one line, with a question mark for each control character. */
    public static String line(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** As {@link #line}, but line breaks stay. */
    public static String lines(String text) {
        return text.lines().map(Printable::line).collect(Collectors.joining(System.lineSeparator()));
    }
}
