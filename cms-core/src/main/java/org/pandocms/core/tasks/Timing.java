package org.pandocms.core.tasks;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;

/**
 * A schedule's times in its zone. Each time of day comes once: those that daylight saving skips fall on the moment of the
 * change, and those that it repeats on their first coming.
 */
record Timing(Times times, ZoneId zone) {
    private static final int MAX_LENGTH = 200;

    static Timing parse(String schedule, ZoneId zone) {
        if (schedule.length() > MAX_LENGTH) {
            throw Times.bad(schedule, "It is longer than " + MAX_LENGTH + " characters.");
        }
        return new Timing(
                schedule.contains("|") ? IntervalTimes.parse(schedule, zone) : CronTimes.parse(schedule), zone);
    }

    static ZoneId zone(String name) {
        try {
            return ZoneId.of(name.isEmpty() ? "UTC" : name);
        } catch (DateTimeException unknown) {
            throw new TaskRefusal.BadValue("Time Zone", name, "It is no time zone such as Europe/Copenhagen.")
                    .exception();
        }
    }

    /** The first run that is later. */
    Optional<Instant> after(Instant time) {
        Optional<LocalDateTime> next = times.after(LocalDateTime.ofInstant(time, zone));
        while (next.isPresent() && !instantOf(next.get()).isAfter(time)) {
            next = times.after(next.get());
        }
        return next.map(this::instantOf);
    }

    private Instant instantOf(LocalDateTime time) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }
}
