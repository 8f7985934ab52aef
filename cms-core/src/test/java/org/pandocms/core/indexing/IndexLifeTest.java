package org.pandocms.core.indexing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Inspection;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class IndexLifeTest {

    private final DatabaseAddress database = TestDatabase.H2.create();

    @RegisterExtension
    final World world = new World(database);

    @TempDir
    Path data;

    private ItemId folder(String name) {
        ItemId made = world.folder("/content/" + name);
        world.publish(made);
        return made;
    }

    private Pando start(DatabaseAddress address) {
        return Pando.open(
                new Settings(data, Map.of("PANDO_DB_URL", address.url(), "PANDO_DB_USER", address.user())),
                world.clock);
    }

    private static int hits(Pando pando, String text) {
        return pando.search()
                .find(pando.readers().live(User.VISITOR, World.EN), Criteria.ALL.text(text))
                .total();
    }

    private Path live() {
        return data.resolve("search/live-" + IndexDefinition.DEFAULT);
    }

    private static String note(Pando pando) {
        return pando.search().inspection(World.ADMIN).indexes().get(0).status().note();
    }

    @Test
    void anIndexCatchesUpFromWhatItSavedAndIsRebuiltIfDamagedOrOfAnotherDatabase() throws IOException {
        folder("compass");
        try (Pando first = start(database)) {
            first.search().catchUp();
        }
        folder("rudder");
        Files.createDirectory(live().resolve("2"));
        try (Pando second = start(database)) {
            second.search().catchUp();
            assertThat(hits(second, "rudder")).isOne();
            assertThat(live().toFile().list()).containsExactly("1");
            assertThat(note(second)).isEmpty();
        }

        File largest = Stream.of(live().resolve("1").toFile().listFiles())
                .max(Comparator.comparingLong(File::length))
                .orElseThrow();
        try (var file = new RandomAccessFile(largest, "rw")) {
            file.seek(file.length() / 2);
            file.writeLong(0x5555555555555555L);
        }
        try (Pando third = start(database)) {
            third.search().catchUp();
            assertThat(note(third)).contains("was rebuilt");
            assertThat(hits(third, "compass")).isOne();
        }

        try (Pando elsewhere = start(TestDatabase.H2.create())) {
            elsewhere.search().catchUp();
            assertThat(note(elsewhere)).contains("another database");
            assertThat(hits(elsewhere, "compass")).isZero();
        }
    }

    @Test
    void aRebuildLeavesNoGapAndLosesNothingThatIsPublishedMeanwhile() {
        folder("compass");
        world.pando.search().start();
        await().ignoreExceptions().until(() -> hits(world.pando, "compass") == 1);
        Inspection inspection = world.pando.search().inspection(World.ADMIN);
        Path generations = world.folder.resolve("search/live-" + IndexDefinition.DEFAULT);

        inspection.rebuild("", true);
        var published = new AtomicInteger();
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    folder("rudder " + published.incrementAndGet());
                    assertThat(hits(world.pando, "compass")).isOne();
                    return !inspection.indexes().get(0).status().rebuilding();
                });

        await().until(() -> hits(world.pando, "rudder") == published.get());
        assertThat(generations.toFile().list()).containsExactly("2");
    }
}
