package org.pandocms.it.bench;

import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.pandocms.core.item.Language;
import org.pandocms.it.harness.Launcher;

/** Takes a backup that is larger than the server's heap with the real commands, while an author saves ten times a second. */
record BusyBackup(Rig rig, int pages) {
    private static final int MEDIA_MIB = 640;
    private static final Duration PAUSE = Duration.ofMillis(100);

    void run(Verdicts verdicts) throws IOException {
        Path data = rig.folder("backed-up");
        try (var site = new Articles(data, pages)) {
            site.create();
            var random = new Random(1);
            var file = new byte[32 << 20];
            for (int size = 0; size < MEDIA_MIB; size += file.length >> 20) {
                random.nextBytes(file);
                site.pando.blobs().put(new ByteArrayInputStream(file));
            }
        }
        var server = new ArticleServer(rig, data);
        Path archive = rig.folder("archive").resolve("backup.zip");
        Timing idle = Timing.inTurns(200, 51, server::save).get(0);

        var saves = new ArrayList<Double>();
        CompletableFuture<Double> backup = CompletableFuture.supplyAsync(
                () -> Timing.nanosOf(() -> rig.run("backup", Launcher.command("backup", archive, "--data", data))),
                task -> new Thread(task).start());
        await().pollInterval(PAUSE).forever().until(() -> saves.add(server.save()) && backup.isDone());

        new Timing(List.of(backup.join()))
                .print(String.format(
                        Locale.ROOT,
                        "Back up and check %,d pages and media, %,d MiB",
                        pages,
                        Files.size(archive) >> 20));
        idle.print("A save before it");
        new Timing(saves.stream().sorted().toList()).print("A save beside it");
        verdicts.fact(saves.size() + " saves were made meanwhile, and none was refused", saves.size() > 1);
        Path copy = rig.folder("restored");
        new Timing(List.of(
                        Timing.nanosOf(() -> rig.run("restore", Launcher.command("restore", archive, "--data", copy)))))
                .print("Restore it");
        try (var restored = new Articles(copy, pages)) {
            verdicts.fact(
                    "The copy has the last page",
                    restored.pando
                            .readers()
                            .draft(Articles.ADMIN, Language.ENGLISH)
                            .find(Articles.HOME + Articles.address(pages - 1))
                            .isPresent());
        }
    }
}
