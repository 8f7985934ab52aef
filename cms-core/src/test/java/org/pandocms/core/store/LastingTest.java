package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class LastingTest {
    @RegisterExtension
    final World world = new World();

    private static final String SITE = "/templates/System/Site";

    @Test
    void theSitesAreNotReadAgainAfterAPageIsSaved() {
        world.page("/content/Home");
        ItemId page = world.page("/content/Home/About");
        world.create("/system/Sites/Main", SITE, "Start Item", "/content/Home");
        Sites before = Sites.of(world.draft());

        world.set(page, "Title", "About us");

        assertThat(Sites.of(world.draft())).isSameAs(before);
    }

    @Test
    void aSiteFollowsItsFieldsAndItsStartItem() {
        ItemId home = world.page("/content/Home");
        assertThat(Sites.of(world.draft()).all()).isEmpty();

        ItemId site = world.create("/system/Sites/Main", SITE, "Start Item", "/content/Home");
        assertThat(Sites.of(world.draft()).all()).extracting(Site::startItem).containsExactly(home);
        long withHome = world.pando.readers().steps().draft();

        world.set(site, "Theme", "other");
        assertThat(Sites.of(world.draft()).all()).extracting(Site::theme).containsExactly("other");

        world.commit(changes -> {
            changes.tree().remove(home);
            return home;
        });
        assertThat(Sites.of(world.draft()).all()).isEmpty();
        assertThat(Sites.of(world.pando.readers().draftAt(World.ADMIN, World.EN, withHome))
                        .all())
                .extracting(Site::theme)
                .containsExactly("");
    }

    /** Another node's steps come several at once. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void whatLastsIsWhatWouldBeWorkedOutAnew(int seed) {
        record Outline(List<StoredItem> items) {}
        Function<Tree, Outline> twoLevels =
                tree -> new Outline(tree.below(tree.below(List.of(SystemIds.CONTENT))).stream()
                        .sorted()
                        .map(tree::require)
                        .toList());
        DatabaseAddress database = TestDatabase.H2.create();
        var steps = new RandomSteps(seed);
        var seen = new ArrayList<Outline>();
        try (var one = new World(database);
                var other = new World(database)) {
            for (int round = 0; round < 60; round++) {
                IntStream.rangeClosed(0, round % 3).forEach(n -> steps.take(one));
                other.pando.store().follow();
                for (World node : List.of(one, other)) {
                    Snapshot head = node.pando.store().head(Timeline.DRAFT);
                    seen.add(head.lasting(Outline.class, twoLevels));
                    assertThat(seen).last().isEqualTo(twoLevels.apply(head));
                    Snapshot earlier = head.at(Math.max(1, head.step() - round % 4));
                    assertThat(earlier.lasting(Outline.class, twoLevels)).isEqualTo(twoLevels.apply(earlier));
                }
            }
            assertThat(Set.copyOf(seen)).hasSizeGreaterThan(3);
        }
    }
}
