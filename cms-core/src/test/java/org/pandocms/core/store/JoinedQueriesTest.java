package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Queries over two tables meet a row once for each partner, which their callers must not see. */
class JoinedQueriesTest {
    private static void cloneSource(World world, String name) {
        world.commit(new CloneItem("/content/Source", Destination.under("/content"), name, ClonePolicy.FOLLOW));
    }

    @ParameterizedTest
    @EnumSource
    void aStepThatWroteSeveralOfTheItemsIsFoundOnce(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            world.folder("/content/Source");
            world.folder("/content/Source/Child");
            cloneSource(world, "Copy");
            long both = world.commits();
            world.folder("/content/Other");
            world.set(world.id("/content/Copy"), "__Display name", "Own");
            long one = world.commits();
            List<ItemId> items = List.of(world.id("/content/Copy"), world.id("/content/Copy/Child"));
            var log = new StepLog(world.pando.store());
            var end = new StepLog.Before(Long.MAX_VALUE, Long.MAX_VALUE);

            assertThat(log.find(Timeline.DRAFT, "", items, Instant.EPOCH, end, 10))
                    .extracting(Step::number)
                    .containsExactly(one, both);
            assertThat(log.find(Timeline.DRAFT, World.ADMIN.name(), items, Instant.EPOCH, end, 1))
                    .extracting(Step::number)
                    .containsExactly(one);
            assertThat(log.find(Timeline.DRAFT, "nobody", items, Instant.EPOCH, end, 10))
                    .isEmpty();
            Instant last = log.find(Timeline.DRAFT, "", items, Instant.EPOCH, end, 1)
                    .get(0)
                    .time();
            assertThat(log.find(Timeline.DRAFT, "", items, last.plusMillis(1), end, 10))
                    .isEmpty();
            assertThat(log.find(
                            Timeline.DRAFT, "", items, Instant.EPOCH, new StepLog.Before(last.toEpochMilli(), one), 10))
                    .extracting(Step::number)
                    .containsExactly(both);
        }
    }

    @ParameterizedTest
    @EnumSource
    void onlyFormerClonesAreUncloned(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            world.folder("/content/Source");
            cloneSource(world, "Former");
            cloneSource(world, "Still");
            world.set(world.id("/content/Former"), "__Display name", "Own");
            world.commit(new UncloneItem("/content/Former"));

            assertThat(new Thinning(world.pando.store(), Timeline.DRAFT).uncloned())
                    .containsExactly(world.id("/content/Former"));
        }
    }
}
