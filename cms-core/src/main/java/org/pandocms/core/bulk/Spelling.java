package org.pandocms.core.bulk;

/**
 * How a table spells what can be read in two ways. Where it is {@code UNKNOWN}, a column has to show it by itself.
 */
public record Spelling(Decimals decimals, Dates dates) {

    public static final Spelling UNKNOWN = new Spelling(Decimals.UNKNOWN, Dates.UNKNOWN);

    public enum Decimals {
        UNKNOWN,
        POINT,
        COMMA
    }

    public enum Dates {
        UNKNOWN,
        DAY_FIRST,
        MONTH_FIRST
    }
}
