package org.pandocms.core.accounts;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Limits failed attempts to sign in: for one name from one address, and for one address whatever the name. */
final class Throttle {
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int PER_NAME = 10;
    private static final int PER_ADDRESS = 60;

    private record Attempts(Instant since, int count) {}

    private final Clock clock;
    private final Cache<String, Attempts> attempts =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(50_000).build();

    Throttle(Clock clock) {
        this.clock = clock;
    }

    /** Counts the attempt before the password is checked, so that guesses made at once count too. */
    void admit(String name, String address) {
        count(address, PER_ADDRESS);
        count(address + " " + name, PER_NAME);
    }

    void succeeded(String name, String address) {
        attempts.invalidate(address + " " + name);
        attempts.asMap().computeIfPresent(address, (key, known) -> new Attempts(known.since(), known.count() - 1));
    }

    private void count(String key, int limit) {
        Instant now = clock.instant();
        Attempts counted = requireNonNull(attempts.asMap()
                .merge(
                        key,
                        new Attempts(now, 1),
                        (known, first) -> now.isBefore(known.since().plus(WINDOW))
                                ? new Attempts(known.since(), known.count() + 1)
                                : first));
        if (counted.count() > limit) {
            throw new AccountRefusal.TooManyAttempts(
                            Duration.between(now, counted.since().plus(WINDOW)).toSeconds() + 1)
                    .exception();
        }
    }
}
