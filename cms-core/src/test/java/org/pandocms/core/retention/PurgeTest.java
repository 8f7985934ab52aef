package org.pandocms.core.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.recycling.RecyclingRefusal;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.testing.Checkup;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;
import org.pandocms.core.workflow.Entry;

class PurgeTest {
    private static Purge.Purged purge(World world, ItemId id) {
        return world.pando.operations().purge().item(World.ADMIN, id);
    }

    @ParameterizedTest
    @EnumSource
    void aPurgedItemIsInNoTableStepOrReleaseAndAllElseStaysWhole(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        try (var world = new World(database);
                var other = new World(database)) {
            var tables = new Checkup(world.pando);
            ItemId secret = world.folder("/content/Hush", "__Display name", "Hush one");
            ItemId child = world.folder("/content/Hush/Child", "__Display name", "Hush two");
            ItemId moved = world.folder("/content/Hush/Moved", "__Display name", "Stays");
            world.pando.publishing().reviews().comment(world.item("/content/Hush"), "Hush three", Entry.Pin.NONE);
            long release = world.publishSubtree(secret).release();
            world.pando.search().catchUp();
            world.move(moved, world.folder("/content/Open"));
            world.publish(moved);
            world.commit(World.deleting(secret));
            assertThat(refusalOf(() -> purge(world, secret)).message())
                    .startsWith("/content/Hush")
                    .endsWith("is still live. Take it off the site first.");
            world.publish(secret);
            other.pando.store().follow();
            assertThat(other.pando.history().of(World.ADMIN, child, 0, 5).total())
                    .isEqualTo(2);

            assertThat(purge(world, secret)).isEqualTo(new Purge.Purged(2));

            other.pando.store().follow();
            for (World node : List.of(world, other)) {
                assertThat(node.pando.recycleBin().list(World.ADMIN, 0, 5).items())
                        .isEmpty();
                assertThat(refusalOf(() -> node.pando.history().of(World.ADMIN, child, 0, 5)))
                        .isInstanceOf(ItemRefusal.NotFound.class);
                assertThat(node.pando
                                .publishing()
                                .releases()
                                .reader(World.ADMIN, release, World.EN)
                                .item(secret))
                        .isEmpty();
            }
            assertThat(List.of(
                            "document WHERE body",
                            "item WHERE name",
                            "review_entry WHERE body",
                            "security_event WHERE words"))
                    .allSatisfy(column ->
                            assertThat(tables.count(column + " LIKE '%Hush%'")).isZero());
            assertThat(tables.count("security_event WHERE words LIKE 'purged the item " + secret + "%'"))
                    .isOne();
            // The index was behind, and can't learn of the deletion from the journal any more.
            assertThatThrownBy(world.pando.search()::catchUp).hasMessageContaining("purged");
            await().ignoreExceptions().until(() -> tables.findings().isEmpty());

            world.pando.publisher().restore(World.ADMIN, release);
            assertThat(world.visitor().require(moved).path()).hasToString("/content/Moved");
            assertThat(tables.findings()).isEmpty();
        }
    }

    @Test
    void aCopyKeepsItsValuesAndACloneIsInTheWay() {
        try (var world = new World()) {
            ItemId source = world.folder("/content/Source", "__Sortorder", "4711");
            ItemId copy = world.commit(new DuplicateItem(source.toString(), "Copy"));
            ItemId clone = world.commit(
                    new CloneItem(source.toString(), Destination.under("/content"), "Clone", ClonePolicy.FOLLOW));
            assertThat(refusalOf(() -> purge(world, source))).isInstanceOf(RecyclingRefusal.NotDeleted.class);
            assertThat(refusalOf(() -> purge(world, ItemId.random()))).isInstanceOf(ItemRefusal.NotFound.class);
            world.commit(World.deleting(clone));
            world.commit(World.deleting(source));

            assertThat(refusalOf(() -> world.pando.operations().purge().item(World.author(), source)))
                    .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
            assertThat(refusalOf(() -> purge(world, source)))
                    .isEqualTo(new PurgeRefusal.HasClone(ItemPath.parse("/content/Clone")));
            purge(world, clone);
            purge(world, source);

            assertThat(world.draft().item(copy)).isPresent();
            assertThat(new Checkup(world.pando).findings()).isEmpty();
        }
    }
}
