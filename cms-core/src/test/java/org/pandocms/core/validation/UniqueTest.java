package org.pandocms.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.validation.Fixtures.findings;
import static org.pandocms.core.validation.Fixtures.rule;
import static org.pandocms.core.validation.Fixtures.store;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

class UniqueTest {
    @RegisterExtension
    final World world = new World();

    private final ItemId rule = rule(world, "Page/Title", "Unique");
    private final ItemId folder = world.folder("/content/Shop");

    @Test
    void siblingsAreComparedInOneLanguageIgnoringCase() {
        ItemId first = world.page("/content/Shop/A", "Title", "Æble");
        ItemId second = world.page("/content/Shop/B", "Title", "Pear");
        world.set(second, DA, "Title", "æble");
        world.page("/content/Elsewhere", "Title", "Æble");
        assertThat(findings(world, first)).extracting(Finding::rule).doesNotContain("Unique");

        world.set(second, "Title", "æBLE");
        assertThat(findings(world, first))
                .extracting(Finding::message)
                .contains("Title must be unique, and 'B' has the same value.");
    }

    @Test
    void inABucketAllFiledItemsAreSiblings() {
        for (String path : List.of("2024", "2024/01", "2025")) {
            world.create("/content/Shop/" + path, SystemIds.BUCKET_FOLDER_TEMPLATE.toString());
        }
        ItemId first = world.page("/content/Shop/2024/01/A", "Title", "Same");
        world.page("/content/Shop/2025/B", "Title", "Same");
        ItemId part = world.page("/content/Shop/2025/B/Part", "Title", "Same");
        assertThat(findings(world, first)).extracting(Finding::rule).doesNotContain("Unique");

        store(world, folder, "__Is Bucket", "1");
        assertThat(findings(world, first)).extracting(Finding::rule).contains("Unique");
        assertThat(findings(world, part)).extracting(Finding::rule).doesNotContain("Unique");
    }

    @Test
    void aSiblingThatCannotBeReadCountsAndIsNotNamed() {
        world.set(rule, "Level", "Blocking");
        ItemId open = world.page("/content/Shop/A", "Title", "Same");
        world.page("/content/Shop/Secret", "Title", "Same", "__Security", "ar|Everyone|pe|-item:read|");
        User user = world.publisher();
        String message = "Title must be unique, and another item has the same value.";

        assertThat(new Validator().check(world.pando.readers().draft(user, EN).require(open)))
                .extracting(Finding::message)
                .contains(message);
        assertThat(world.pando
                        .publisher()
                        .publish(user, PublishItems.withParts(List.of(open)))
                        .heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.FailsValidation(EN, "Title", message));
    }

    @Test
    void aFolderOfTenThousandIsReadOnce() {
        world.page("/content/Model");
        StoredItem model = world.draft().require("/content/Model").stored();
        ItemId title = world.draft().require("/templates/Page/Data/Title").id();
        world.commit(changes -> {
            for (int i = 0; i < 10_000; i++) {
                changes.tree()
                        .put(model.copiedTo(changes.tree().reserve(ItemId.random()), folder, "Item " + i)
                                .with(new Slot(EN, 1), title, i < 5_000 ? "Same" : "Title " + i));
            }
            return folder;
        });
        List<Item> items = world.draft().require(folder).children();
        var validator = new Validator();
        long start = System.nanoTime();

        long duplicates = items.stream()
                .flatMap(item -> validator.check(item).stream())
                .filter(finding -> finding.rule().equals("Unique"))
                .count();

        assertThat(duplicates).isEqualTo(5_000);
        // Reading the folder for each item would take minutes.
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(20));
    }
}
