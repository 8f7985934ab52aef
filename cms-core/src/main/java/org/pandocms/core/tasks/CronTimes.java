package org.pandocms.core.tasks;

import static java.util.Objects.requireNonNullElse;

import com.cronutils.descriptor.CronDescriptor;
import com.cronutils.model.Cron;
import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/** The five fields of Unix cron. */
record CronTimes(ExecutionTime times, String words) implements Times {
    private static final CronParser PARSER = new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.UNIX));
    private static final LocalDateTime SOME_DAY = LocalDateTime.of(2000, 1, 1, 0, 0);

    static CronTimes parse(String text) {
        if (text.split("\\s+", -1).length != 5) {
            throw Times.bad(
                    text, "It is neither start|end|days|interval nor the five fields of cron, such as 30 2 * * *.");
        }
        CronTimes parsed;
        boolean comes;
        try {
            Cron cron = PARSER.parse(text).validate();
            String words = CronDescriptor.instance(Locale.UK).describe(cron).strip();
            parsed = new CronTimes(
                    ExecutionTime.forCron(cron),
                    words.isEmpty() ? text : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
            comes = parsed.after(SOME_DAY).isPresent();
        } catch (RuntimeException wrong) {
            // The library has no one exception for bad text.
            throw Times.bad(text, "It is not valid cron. " + requireNonNullElse(wrong.getMessage(), ""));
        }
        if (!comes) {
            throw Times.bad(text, "That day never comes.");
        }
        return parsed;
    }

    @Override
    public Optional<LocalDateTime> after(LocalDateTime time) {
        return times.nextExecution(time.truncatedTo(ChronoUnit.MINUTES).atZone(ZoneOffset.UTC))
                .map(ZonedDateTime::toLocalDateTime);
    }
}
