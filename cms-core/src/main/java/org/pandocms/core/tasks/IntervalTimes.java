package org.pandocms.core.tasks;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.RawDates;

/** Sitecore's {@code start|end|days|interval}: the start and each interval after it, on those days, up to the end. */
record IntervalTimes(LocalDateTime start, LocalDateTime end, int days, Duration interval) implements Times {
    private static final int EVERY_DAY = 127;
    private static final Pattern SPAN =
            Pattern.compile("(?:([0-9]{1,4})\\.)?([0-9]{1,2}):([0-5]?[0-9])(?::([0-5]?[0-9]))?");

    /** An interval of whole weeks never leaves its weekday, so the search for an allowed day must end. */
    private static final int MAX_DAYS_TRIED = 5_000;

    static IntervalTimes parse(String text, ZoneId zone) {
        String[] parts = text.split("\\|", -1);
        if (parts.length != 4) {
            throw Times.bad(text, "It has " + parts.length + " parts, and start|end|days|interval has 4.");
        }
        var times = new IntervalTimes(
                date(text, "start", parts[0].strip(), zone),
                date(text, "end", parts[1].strip(), zone),
                days(text, parts[2].strip()),
                interval(text, parts[3].strip()));
        if (times.end.isBefore(times.start)) {
            throw Times.bad(text, "It ends before it starts.");
        } else if (times.after(times.start.minusSeconds(1)).isEmpty()) {
            throw Times.bad(text, "None of its times falls on one of its days.");
        }
        return times;
    }

    private static LocalDateTime date(String text, String which, String part, ZoneId zone) {
        Instant read = RawDates.parse(part)
                .orElseThrow(
                        () -> Times.bad(text, "The " + which + " is no date such as 20250131 or 20250131T023000."));
        return LocalDateTime.ofInstant(read, part.endsWith("Z") ? zone : ZoneOffset.UTC);
    }

    private static int days(String text, String part) {
        int days = part.matches("[0-9]{1,3}") ? Integer.parseInt(part) : 0;
        if (days < 1 || days > EVERY_DAY) {
            throw Times.bad(
                    text, "The days are no sum from 1 to 127, of Sunday 1, Monday 2, and so on to Saturday 64.");
        }
        return days;
    }

    private static Duration interval(String text, String part) {
        Matcher span = SPAN.matcher(part);
        Duration interval = span.matches()
                ? Duration.ofDays(number(span, 1))
                        .plusHours(number(span, 2))
                        .plusMinutes(number(span, 3))
                        .plusSeconds(number(span, 4))
                : Duration.ZERO;
        if (interval.isZero()) {
            throw Times.bad(
                    text, "The interval is no time of a second or more, such as 00:10:00, or 1.00:00:00 for a day.");
        }
        return interval;
    }

    private static int number(Matcher span, int group) {
        return Integer.parseInt(requireNonNullElse(span.group(group), "0"));
    }

    @Override
    public Optional<LocalDateTime> after(LocalDateTime time) {
        LocalDateTime next = stepAfter(time);
        for (int tried = 0; tried < MAX_DAYS_TRIED && !next.isAfter(end); tried++) {
            if (allows(next.getDayOfWeek())) {
                return Optional.of(next);
            }
            next = stepAfter(next.toLocalDate().atTime(23, 59, 59));
        }
        return Optional.empty();
    }

    private LocalDateTime stepAfter(LocalDateTime time) {
        long step = interval.toSeconds();
        return time.isBefore(start)
                ? start
                : start.plusSeconds((ChronoUnit.SECONDS.between(start, time) / step + 1) * step);
    }

    private boolean allows(DayOfWeek day) {
        return (days & (1 << (day.getValue() % 7))) != 0;
    }

    @Override
    public String words() {
        String onDays = Stream.of(DayOfWeek.values())
                .filter(this::allows)
                .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .collect(Collectors.joining(", ", " on ", ""));
        return "Every " + intervalInWords() + (days == EVERY_DAY ? "" : onDays) + ", from " + inWords(start)
                + (end.getYear() >= 9998 ? "" : " until " + inWords(end));
    }

    private String intervalInWords() {
        long seconds = interval.toSeconds();
        if (seconds % 86_400 == 0) {
            return counted(seconds / 86_400, "day");
        } else if (seconds % 3_600 == 0) {
            return counted(seconds / 3_600, "hour");
        }
        return seconds % 60 == 0 ? counted(seconds / 60, "minute") : counted(seconds, "second");
    }

    private static String counted(long count, String unit) {
        return count == 1 ? unit : count + " " + unit + "s";
    }

    private static String inWords(LocalDateTime time) {
        return time.toLocalDate() + " " + time.toLocalTime();
    }
}
