package org.pandocms.core.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;

/** Kills a process in the middle of a release that changes, adds and removes thousands of items in an H2 file. */
@Tag("slow")
class KilledPublishTest {
    private static final int THIRD = 4_000;
    private static final ItemId TOP = ItemId.derivedFrom("top");
    private static final ItemId EDITION = ItemId.derivedFrom("edition");
    static final PublishItems ALL = new PublishItems(List.of(TOP.toString()), List.of(), true, false);

    @TempDir
    Path data;

    @Test
    void theLiveSiteIsExactlyAsItWasAndThePublishCanBeMadeAgain() throws Exception {
        long release;
        Map<String, String> before;
        Map<String, String> after;
        try (Pando pando = open()) {
            fill(pando, 0, "first");
            release = pando.publisher().publish(User.SYSTEM, ALL).release();
            fill(pando, THIRD, "second");
            before = contentOf(pando, Timeline.LIVE);
            after = contentOf(pando, Timeline.DRAFT);
        }
        assertThat(before).hasSize(2 * THIRD).hasSameSizeAs(after).isNotEqualTo(after);

        for (DoomedPublisher.Point point : DoomedPublisher.Point.values()) {
            publishAndKill(point);
            try (Pando pando = open()) {
                boolean made = point == DoomedPublisher.Point.AT_THE_COMMIT
                        && pando.store().head(Timeline.LIVE).step() > release;
                assertThat(pando.publishing().releases().list(User.SYSTEM, 0, 1).total())
                        .as("%s", point)
                        .isEqualTo(made ? release + 1 : release);
                assertThat(contentOf(pando, Timeline.LIVE)).as("%s", point).isEqualTo(made ? after : before);
            }
        }

        try (Pando pando = open()) {
            assertThat(pando.publisher().publish(User.SYSTEM, ALL).release()).isEqualTo(release + 1);
        }
        try (Pando pando = open()) {
            assertThat(contentOf(pando, Timeline.LIVE)).isEqualTo(after);
        }
    }

    private Pando open() {
        return Pando.open(new Settings(data, Map.of()), Clock.systemUTC());
    }

    /** Leaves the draft with two thirds of the items, from the first on. */
    private static void fill(Pando pando, int first, String edition) {
        pando.store().write(Timeline.DRAFT, "test", "edit", tree -> {
            tree.put(StoredItem.blank(TOP, SystemIds.CONTENT, "top", SystemIds.FOLDER_TEMPLATE));
            IntStream.range(0, first).forEach(number -> tree.remove(ItemId.derivedFrom("item " + number)));
            IntStream.range(first, first + 2 * THIRD)
                    .forEach(number -> tree.put(StoredItem.blank(
                                    ItemId.derivedFrom("item " + number),
                                    TOP,
                                    "item " + number,
                                    SystemIds.FOLDER_TEMPLATE)
                            .with(Slot.SHARED, EDITION, edition)));
            return true;
        });
    }

    /** An item that has two open rows fails this too. */
    private static Map<String, String> contentOf(Pando pando, Timeline timeline) {
        Snapshot tree = pando.store().head(timeline);
        List<ItemId> ids = tree.below(List.of(TOP));
        tree.preload(Tree.Part.ITEMS_WITH_VALUES, ids);
        return ids.stream()
                .map(tree::require)
                .collect(Collectors.toMap(StoredItem::name, item -> item.ownText(EDITION)));
    }

    private void publishAndKill(DoomedPublisher.Point point) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path errors = data.resolve("errors.log");
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DoomedPublisher.class.getName(),
                        data.toString(),
                        point.name())
                .redirectError(errors.toFile())
                .start();
        String line;
        try {
            line = process.inputReader(UTF_8).readLine();
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(line).as(Files.readString(errors)).isEqualTo(DoomedPublisher.READY);
    }
}
