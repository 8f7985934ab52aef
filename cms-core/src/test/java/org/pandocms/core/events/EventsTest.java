package org.pandocms.core.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.fields;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.api.ContentListener;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class EventsTest {
    private static final class Recorder implements ContentListener {
        final List<String> asked = new CopyOnWriteArrayList<>();
        final List<String> told = new CopyOnWriteArrayList<>();
        final AtomicInteger failures = new AtomicInteger();

        @Override
        public Optional<String> before(ContentEvent event) {
            asked.add(words(event));
            return Optional.empty();
        }

        @Override
        public void after(ContentEvent event) {
            if (failures.getAndDecrement() > 0) {
                throw new IllegalStateException("The other system is down");
            } else if (!event.name().equals("package:install")) {
                told.add(words(event));
            }
        }

        private static String words(ContentEvent event) {
            return new TreeSet<>(event.actions()) + " " + event.changes().size();
        }
    }

    private final Recorder recorder = new Recorder();

    @Test
    void eachActionRaisesOneNamedEventBeforeAndAfterHoweverMuchItDoes() {
        try (var world = new World(TestDatabase.H2.create(), recorder)) {
            world.folder("/content/Top");
            world.commit(new Batch(IntStream.range(0, 50)
                    .mapToObj(i ->
                            new CreateItem("/content/Top", "n" + i, SystemIds.FOLDER_TEMPLATE.toString(), EN, Map.of()))
                    .toList()));
            world.commit(new RenameItem("/content/Top", "Top"));
            world.commit(new DuplicateItem("/content/Top", null));
            world.commit(new DeleteItem("/content/Top", OnLinks.LEAVE));

            assertThat(recorder.asked)
                    .containsExactly(
                            "[item:create] 1", "[batch, item:create] 50", "[item:duplicate] 51", "[item:delete] 51");
            await().untilAsserted(() -> assertThat(recorder.told).isEqualTo(recorder.asked));
        }
    }

    @Test
    void aListenerCanRefuseInItsOwnWords() {
        try (var world = new World(TestDatabase.H2.create(), recorder, new NoDummyText())) {
            ItemId folder = world.folder("/content/Top");

            assertThat(world.refusal(new SaveFields(folder, EN, 0, fields("__Display name", "lorem ipsum"), null))
                            .message())
                    .isEqualTo("__Display name still has dummy text.");
            world.commit(new RenameItem("/content/Top", "Next"));

            await().untilAsserted(
                            () -> assertThat(recorder.told).containsExactly("[item:create] 1", "[item:rename] 1"));
        }
    }

    @Test
    void aListenerThatFailsOrWasAwayIsToldLaterAndNothingTwice(@TempDir Path folder) {
        DatabaseAddress database = new DatabaseAddress("jdbc:h2:file:" + folder.resolve("db"), "pando", "");
        try (var world = new World(database, recorder)) {
            recorder.failures.set(1);
            world.folder("/content/Top");
            await().until(() -> recorder.told.size() == 1);
        }
        try (var world = new World(database)) {
            world.commit(new RenameItem("/content/Top", "Next"));
        }

        try (var world = new World(database, recorder)) {
            world.commit(new DeleteItem("/content/Next", OnLinks.LEAVE));
            await().untilAsserted(() ->
                    assertThat(recorder.told).containsExactly("[item:create] 1", "[item:rename] 1", "[item:delete] 1"));
        }
    }

    @Test
    void aListenerThatFailsBeforeAChangeIsNamed() {
        var faulty = new ContentListener() {
            @Override
            public Optional<String> before(ContentEvent event) {
                throw new IllegalStateException("Broken");
            }
        };
        try (var world = new World(TestDatabase.H2.create(), faulty)) {
            assertThat(refusalOf(() -> world.folder("/content/Top")).message())
                    .contains(faulty.getClass().getName());
        }
    }
}
