package org.pandocms.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.settings.Settings;

/** Kills a process that is writing to an H2 file, and looks for everything that it had acknowledged. */
@Tag("slow")
class CrashTest {
    /** H2 reuses file space only after 45 s, and some of its versions lose commits from then on. */
    private static final List<Integer> SECONDS_BEFORE_KILL = List.of(55, 1, 3, 2, 55, 1, 4, 2);

    @TempDir
    Path data;

    private final Map<Timeline, int[]> acknowledged =
            Map.of(Timeline.DRAFT, new int[CrashWriter.WRITERS], Timeline.LIVE, new int[CrashWriter.WRITERS]);

    @Test
    void everyAcknowledgedCommitSurvivesSigkillAndNoneIsHalfThere() throws Exception {
        for (int seconds : SECONDS_BEFORE_KILL) {
            writeAndKill(Duration.ofSeconds(seconds));
            try (Pando pando = Pando.open(new Settings(data, Map.of()), Clock.systemUTC())) {
                for (int writer = 0; writer < CrashWriter.WRITERS; writer++) {
                    check(pando.store(), writer);
                }
            }
        }
        System.out.println("Commits found after " + SECONDS_BEFORE_KILL.size() + " kills: "
                + IntStream.of(acknowledged.get(Timeline.DRAFT)).sum());
    }

    private void writeAndKill(Duration writing) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CrashWriter.class.getName(),
                        data.toString())
                .redirectError(data.resolve("errors.log").toFile())
                .start();
        Instant deadline = null;
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null && line.endsWith(" ."); line = lines.readLine()) {
                String[] parts = line.split(" ", -1);
                acknowledged.get(Timeline.valueOf(parts[0]))[Integer.parseInt(parts[1])] = Integer.parseInt(parts[2]);
                deadline = requireNonNullElse(deadline, Instant.now().plus(writing));
                if (Instant.now().isAfter(deadline)) {
                    // Through the handle, which leaves the pipe open for the acknowledgements that are still in it.
                    process.toHandle().destroyForcibly();
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(Files.readString(data.resolve("errors.log"))).doesNotContain("Exception");
        assertThat(deadline).isBefore(Instant.now());
    }

    private void check(Store store, int writer) {
        for (Timeline timeline : Timeline.values()) {
            Snapshot head = store.head(timeline);
            int found = CrashWriter.count(head, writer, 0);
            assertThat(found).isGreaterThanOrEqualTo(acknowledged.get(timeline)[writer]);
            assertThat(IntStream.range(0, CrashWriter.ROWS).map(row -> CrashWriter.count(head, writer, row)))
                    .containsOnly(found);
        }
        Snapshot draft = store.head(Timeline.DRAFT);
        Set<ItemId> receipts = draft.children(CrashWriter.row(writer, 0)).stream()
                .map(Child::id)
                .collect(Collectors.toSet());
        assertThat(receipts)
                .isNotEmpty()
                .isEqualTo(IntStream.rangeClosed(1, CrashWriter.count(draft, writer, 0))
                        .mapToObj(count -> CrashWriter.receipt(writer, count))
                        .collect(Collectors.toSet()));
    }
}
