package org.pandocms.core.accounts;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Allows so many attempts for each key within a time. */
final class Throttle {
    private record Attempts(Instant since, int count) {}

    private final Clock clock;
    private final int limit;
    private final Duration window;
    private final Cache<String, Attempts> attempts =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(50_000).build();

    Throttle(Clock clock, int limit, Duration window) {
        this.clock = clock;
        this.limit = limit;
        this.window = window;
    }

    /** Counts the attempt before it is made, so that guesses made at once count too. Refuses one too many. */
    void admit(String key) {
        Attempts counted = count(key);
        if (counted.count() > limit) {
            throw new AccountRefusal.TooManyAttempts(
                            Duration.between(clock.instant(), counted.since().plus(window))
                                            .toSeconds()
                                    + 1)
                    .exception();
        }
    }

    /** The same where a refusal would tell too much. */
    boolean admits(String key) {
        return count(key).count() <= limit;
    }

    /** Takes back one attempt, which has succeeded. */
    void pardon(String key) {
        attempts.asMap().computeIfPresent(key, (unused, known) -> new Attempts(known.since(), known.count() - 1));
    }

    void clear(String key) {
        attempts.invalidate(key);
    }

    private Attempts count(String key) {
        Instant now = clock.instant();
        return requireNonNull(attempts.asMap()
                .merge(
                        key,
                        new Attempts(now, 1),
                        (known, first) -> now.isBefore(known.since().plus(window))
                                ? new Attempts(known.since(), known.count() + 1)
                                : first));
    }
}
