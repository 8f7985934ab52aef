package org.pandocms.core.sources;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters in a source. What stands before the first of them is short for {@code DataSource}. */
final class Parameters {
    static final String DATA_SOURCE = "DataSource";

    // Names and queries hold ampersands too, so only one with a key after it, or with nothing, ends a value.
    private static final Pattern KEY = Pattern.compile("(?:^\\??|&)\\s*+([A-Za-z]++)\\s*+=|&(?=&|\\s*+$)");

    private final Map<String, String> values = new HashMap<>();

    Parameters(String source) {
        Matcher key = KEY.matcher(withoutPredicates(source));
        String name = DATA_SOURCE;
        int start = 0;
        while (key.find()) {
            put(name, source.substring(start, key.start()));
            name = key.group(1) == null ? "" : key.group(1);
            start = key.end();
        }
        put(name, source.substring(start));
    }

    /** Empty if it is not given. */
    String get(String name) {
        return values.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    }

    private void put(String name, String value) {
        values.put(name.toLowerCase(Locale.ROOT), value.strip());
    }

    /** Blanks what stands in square brackets, so that {@code [@Link='a&b=c']} starts no parameter. */
    private static String withoutPredicates(String source) {
        char[] characters = source.toCharArray();
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < characters.length; i++) {
            char next = characters[i];
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '[') {
                depth++;
            } else if (depth > 0 && next == ']') {
                depth--;
            } else if (depth > 0 && (next == '\'' || next == '"' || next == '#')) {
                quote = next;
            }
            characters[i] = depth > 0 ? '[' : next;
        }
        return new String(characters);
    }
}
