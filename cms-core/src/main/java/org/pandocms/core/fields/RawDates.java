package org.pandocms.core.fields;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates as raw values: {@code 20150924T175742Z}. Older ones lack the Z or have ticks after a colon, and the token
 * {@code $date} gives no time. All count as UTC.
 */
public final class RawDates {
    private static final Pattern SPELLING = Pattern.compile("([0-9]{8})(?:(T[0-9]{6})(?::[0-9]+)?Z?)?");
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT)
            .withZone(ZoneOffset.UTC)
            .withResolverStyle(ResolverStyle.STRICT);

    private RawDates() {}

    public static Optional<Instant> parse(String value) {
        Matcher date = SPELLING.matcher(value.strip());
        try {
            return date.matches()
                    ? Optional.of(
                            Instant.from(FORMAT.parse(date.group(1) + requireNonNullElse(date.group(2), "T000000"))))
                    : Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Like {@link #parse}, but empty for the years 1 and 9999, by which Sitecore means "no date". */
    public static Optional<Instant> parseReal(String value) {
        return parse(value)
                .filter(date ->
                        !Set.of(1, 9999).contains(date.atZone(ZoneOffset.UTC).getYear()));
    }

    public static String format(Instant time) {
        return FORMAT.format(time) + "Z";
    }
}
