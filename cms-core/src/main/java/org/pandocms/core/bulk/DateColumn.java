package org.pandocms.core.bulk;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.fieldtypes.FieldTypes;

/** Reads the dates of one column, as times in UTC. One cell that can be read in only one way settles it for all. */
final class DateColumn implements UnaryOperator<String> {

    private static final String TIME = "(?:[ T,]+(\\d{1,2})[:.](\\d\\d)(?:[:.](\\d\\d))?[ \u202F]?(?i:([ap])m)?Z?)?";
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,12})([-/., ]{1,2})(\\d{1,2}|\\p{L}{3,12})[-/., ]{1,2}(\\d{1,4})" + TIME);
    private static final List<Locale> LANGUAGES = Stream.of("en", "da", "de", "fr", "es", "nl", "sv")
            .map(Locale::forLanguageTag)
            .toList();

    /** Years of two digits below this are in this century, as spreadsheets have it. */
    private static final int PIVOT = 50;

    private final Spelling.Dates order;

    DateColumn(List<String> cells, Spelling.Dates said) {
        Set<Spelling.Dates> shown = cells.stream()
                .map(DATE::matcher)
                .filter(date -> date.matches()
                        && date.group(1).matches("\\d\\d?")
                        && date.group(3).matches("\\d+"))
                .filter(date -> Integer.parseInt(date.group(1)) > 12 != Integer.parseInt(date.group(3)) > 12)
                .map(date ->
                        Integer.parseInt(date.group(1)) > 12 ? Spelling.Dates.DAY_FIRST : Spelling.Dates.MONTH_FIRST)
                .collect(Collectors.toSet());
        this.order = said == Spelling.Dates.UNKNOWN && shown.size() == 1
                ? shown.iterator().next()
                : said;
    }

    @Override
    public String apply(String cell) {
        Matcher parts = DATE.matcher(cell);
        try {
            return parts.matches()
                    ? RawDates.format(day(parts).atTime(time(parts)).toInstant(ZoneOffset.UTC))
                    : FieldTypes.DATE.accept(cell);
        } catch (DateTimeException | NumberFormatException e) {
            throw new IllegalArgumentException("is not a date", e);
        }
    }

    private LocalDate day(Matcher parts) {
        String first = parts.group(1);
        String second = parts.group(3);
        int last = Integer.parseInt(parts.group(4));
        if (first.matches("\\d{4}")) {
            return LocalDate.of(Integer.parseInt(first), month(second), last);
        }
        int year = last + (parts.group(4).length() > 2 ? 0 : last < PIVOT ? 2000 : 1900);
        boolean dayFirst;
        if (!first.matches("\\d+") || !second.matches("\\d+")) {
            dayFirst = first.matches("\\d+");
        } else if (order != Spelling.Dates.UNKNOWN) {
            dayFirst = order == Spelling.Dates.DAY_FIRST;
        } else if (parts.group(2).startsWith(".") || Integer.parseInt(first) == Integer.parseInt(second)) {
            // No country that writes dots puts the month first.
            dayFirst = true;
        } else {
            throw new IllegalArgumentException("could have the day or the month first. Say which the file has");
        }
        return LocalDate.of(year, month(dayFirst ? second : first), Integer.parseInt(dayFirst ? first : second));
    }

    private static int month(String text) {
        String start = text.toLowerCase(Locale.ROOT);
        return LANGUAGES.stream()
                .flatMap(language -> Stream.of(Month.values())
                        .filter(month -> month.getDisplayName(TextStyle.FULL, language)
                                .toLowerCase(Locale.ROOT)
                                .startsWith(start)))
                .findFirst()
                .map(Month::getValue)
                .orElseGet(() -> Integer.parseInt(text));
    }

    private static LocalTime time(Matcher parts) {
        if (parts.group(5) == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(parts.group(5));
        return LocalTime.of(
                parts.group(8) == null ? hour : hour % 12 + (parts.group(8).equalsIgnoreCase("p") ? 12 : 0),
                Integer.parseInt(parts.group(6)),
                parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7)));
    }
}
