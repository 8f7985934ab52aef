package org.pandocms.core.fieldtypes;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads numbers and checkboxes. */
final class Scalars {
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]{1,18}");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,3})?");

    private Scalars() {}

    static Long integer(String raw) {
        if (!INTEGER.matcher(raw.strip()).matches()) {
            throw new IllegalArgumentException("is not a whole number of at most 18 digits");
        }
        return Long.valueOf(raw.strip());
    }

    static BigDecimal number(String raw) {
        if (!NUMBER.matcher(raw.strip()).matches()) {
            throw new IllegalArgumentException("is not a number such as 1234.5");
        }
        return new BigDecimal(raw.strip());
    }

    static Boolean checkbox(String raw) {
        if (!raw.equals("1") && !raw.equals("0")) {
            throw new IllegalArgumentException("is not 1, 0 or empty");
        }
        return raw.equals("1");
    }
}
