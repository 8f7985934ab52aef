package org.pandocms.core.bulk;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the numbers of one column. One cell that can be read in only one way settles it for all. */
final class NumberColumn implements UnaryOperator<String> {

    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?([eE][+-]?\\d+)?");
    private static final int LONGEST = 100;

    private final boolean whole;
    private final Spelling.Decimals sign;

    NumberColumn(List<String> cells, boolean whole, Spelling.Decimals said) {
        this.whole = whole;
        Set<Spelling.Decimals> shown = cells.stream()
                .map(NumberColumn::bare)
                .filter(cell -> cell.length() < LONGEST
                        && WITH_POINT.matcher(cell).matches()
                                != WITH_COMMA.matcher(cell).matches())
                .map(cell -> WITH_POINT.matcher(cell).matches() ? Spelling.Decimals.POINT : Spelling.Decimals.COMMA)
                .collect(Collectors.toSet());
        this.sign = said == Spelling.Decimals.UNKNOWN && shown.size() == 1
                ? shown.iterator().next()
                : said;
    }

    /** Without a currency's sign, and without the spaces and apostrophes that group thousands. Accountants put the minus last, or use brackets. */
    private static String bare(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[\\s\\p{Z}\\p{Sc}'’]", "")
                .replace('−', '-')
                .replaceFirst("^\\((.*)\\)$|^(.*\\d)-$", "-$1$2");
    }

    @Override
    public String apply(String cell) {
        String text = bare(cell);
        List<BigDecimal> readings = text.length() > LONGEST || !text.matches("[^eE]*\\d[^eE]*([eE][+-]?\\d{1,2})?")
                ? List.of()
                : Stream.of(
                                sign != Spelling.Decimals.COMMA
                                                && WITH_POINT.matcher(text).matches()
                                        ? text.replace(",", "")
                                        : "",
                                sign != Spelling.Decimals.POINT
                                                && WITH_COMMA.matcher(text).matches()
                                        ? text.replace(".", "").replace(',', '.')
                                        : "")
                        .filter(reading -> !reading.isEmpty())
                        .distinct()
                        .map(BigDecimal::new)
                        .filter(number -> !whole || number.stripTrailingZeros().scale() <= 0)
                        .toList();
        if (readings.isEmpty()) {
            throw new IllegalArgumentException(whole ? "is not a whole number" : "is not a number");
        } else if (whole) {
            // Nobody gives a whole number three decimals, so 25,000 has a group of thousands.
            return Collections.min(readings, Comparator.comparingInt(number -> Math.abs(number.scale())))
                    .toBigInteger()
                    .toString();
        } else if (readings.size() > 1) {
            throw new IllegalArgumentException("could be " + readings.get(0).toPlainString() + " or "
                    + readings.get(1).toPlainString() + ". Say which decimal sign the file has");
        }
        return readings.get(0).toPlainString();
    }
}
