package org.pandocms.core.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.testing.Refusals;

class TimingTest {
    private static final ZoneId COPENHAGEN = ZoneId.of("Europe/Copenhagen");

    @ParameterizedTest
    @ValueSource(strings = {"30 2 * * *", "20250101T023000|99990101|127|1.00:00"})
    void aSkippedHourAndARepeatedOneEachGiveOneRun(String schedule) {
        assertThat(runs(schedule, "2025-03-29T00:00:00Z", 3))
                .containsExactly("2025-03-29T01:30:00Z", "2025-03-30T01:00:00Z", "2025-03-31T00:30:00Z");
        assertThat(runs(schedule, "2025-10-25T00:00:00Z", 3))
                .containsExactly("2025-10-25T00:30:00Z", "2025-10-26T00:30:00Z", "2025-10-27T01:30:00Z");
        assertThat(runs(schedule, "2025-10-26T01:10:00Z", 1)).containsExactly("2025-10-27T01:30:00Z");
    }

    @Test
    void sitecoresFormatKeepsToItsDaysAndItsEnd() {
        assertThat(runs("20250301T090000|20250311|34|24:00:00", "2025-01-01T00:00:00Z", 9))
                .containsExactly("2025-03-03T08:00:00Z", "2025-03-07T08:00:00Z", "2025-03-10T08:00:00Z");
        assertThat(runs("20250301T090000Z|99990101|1|1.00:00:00", "2025-01-01T00:00:00Z", 1))
                .containsExactly("2025-03-02T09:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            30 2 * * *; At 02:30
            0 * * * *; Every hour
            */5 * * * *; Every 5 minutes
            20140101|99990101|127|1.00:00; Every day, from 2014-01-01 00:00
            20250101|20260101|65|00:10:00; Every 10 minutes on Saturday, Sunday, from 2025-01-01 00:00 until 2026-01-01 00:00
            """)
    void hasPlainWords(String schedule, String words) {
        assertThat(Timing.parse(schedule, COPENHAGEN).times().words()).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            daily; five fields
            61 * * * *; not valid cron
            */0 * * * *; not valid cron
            0 0 30 2 *; never comes
            1900101|21000101|127|00:10:00; The start is no date
            20250101|20240101|127|00:10:00; ends before
            20250101|20260101|128|00:10:00; The days
            20250101|20260101|127|00:00:00; The interval
            20250101|20260101|127; 3 parts
            20250101|99990101|1|7.00:00:00; None of its times
            """)
    void aBadScheduleSaysWhy(String schedule, String why) {
        assertThat(Refusals.refusalOf(() -> Timing.parse(schedule, COPENHAGEN)).message())
                .contains(why);
    }

    @Property(seed = "1", tries = 200)
    void cronFindsWhatASearchByTheMinuteFinds(
            @ForAll @IntRange(max = 59) int minute,
            @ForAll @IntRange(min = 1, max = 12) int hours,
            @ForAll @IntRange(max = 7) int weekday,
            @ForAll @IntRange(max = 31) int day,
            @ForAll @IntRange(max = 100_000_000) int seconds) {
        LocalDateTime from = LocalDateTime.of(2025, 1, 1, 0, 0).plusSeconds(seconds);
        LocalDateTime expected = Stream.iterate(from.withSecond(0).plusMinutes(1), time -> time.plusMinutes(1))
                .filter(time -> time.getMinute() == minute && time.getHour() % hours == 0)
                .filter(time -> time.getDayOfWeek().getValue() % 7 == weekday % 7 || time.getDayOfMonth() == day)
                .findFirst()
                .orElseThrow();

        assertThat(CronTimes.parse("%d */%d %s * %d".formatted(minute, hours, day == 0 ? "*" : day, weekday))
                        .after(from))
                .contains(expected);
    }

    @Property(seed = "1", tries = 500)
    void anyTextIsRefusedOrGivesLaterTimes(
            @ForAll @Size(5) List<@IntRange(max = 15) Integer> picks, @ForAll boolean cron) {
        List<String> parts = cron
                ? List.of(
                        "*",
                        "*",
                        "*",
                        "1",
                        "0",
                        "5",
                        "*/2",
                        "1-5",
                        "5-1",
                        "1,2",
                        "1-5/2",
                        "MON",
                        "-",
                        "/",
                        "?",
                        "99999999999")
                : List.of(
                        "20250101",
                        "99990101",
                        "00010101",
                        "20250230",
                        "127",
                        "1",
                        "0",
                        "00:00:01",
                        "9999.99:59",
                        "",
                        "-1",
                        "x",
                        "1:1",
                        "20250330T023000Z",
                        "64",
                        "24:00:00");
        String text = picks.stream().limit(cron ? 5 : 4).map(parts::get).collect(Collectors.joining(cron ? " " : "|"));
        Instant now = Instant.parse("2025-03-01T12:00:00Z");
        try {
            assertThat(Timing.parse(text, COPENHAGEN).after(now).orElse(Instant.MAX))
                    .isAfter(now);
        } catch (RefusedException refused) {
            assertThat(refused.refusal()).isInstanceOf(TaskRefusal.BadValue.class);
        }
    }

    private static List<String> runs(String schedule, String from, int most) {
        Timing timing = Timing.parse(schedule, COPENHAGEN);
        return Stream.iterate(
                        timing.after(Instant.parse(from)),
                        Optional::isPresent,
                        last -> timing.after(last.orElseThrow()))
                .limit(most)
                .map(run -> run.orElseThrow().toString())
                .toList();
    }
}
