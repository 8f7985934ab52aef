package org.pandocms.core.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.World.ADMIN;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.World;

/** What a publish has learnt of the live site must not outlast a release that comes before its turn. */
class OvertakenTest {
    @RegisterExtension
    final World world = new World();

    private final Publisher publisher = world.pando.publisher();
    private final ItemId top = world.page("/content/Top", "Title", "Top");
    private final ItemId first = world.page("/content/Top/First", "Title", "First");
    private final ItemId second = world.page("/content/Top/Second", "Title", "Second");

    @Test
    void whatHasGoneLiveMeanwhileIsNotWrittenTwice() {
        Publication late = overtakenBy(() -> world.publish(first));

        assertThat(late.published()).containsExactly(second);
        assertThat(liveChildren()).containsExactlyInAnyOrder(first, second);
    }

    @Test
    void whatHasBeenRevertedMeanwhileGoesLiveAgain() {
        world.publish(top);
        long release = world.publish(first).release();

        Publication late = overtakenBy(() -> publisher.revert(ADMIN, release));

        assertThat(late.published()).containsExactlyInAnyOrder(first, second);
        assertThat(liveChildren()).containsExactlyInAnyOrder(first, second);
    }

    @Test
    void aNameThatHasBeenTakenMeanwhileHoldsItsItemBack() {
        Publication late = overtakenBy(() -> {
            world.commit(World.changing(first, item -> item.placedAt(top, "Renamed")));
            world.publish(world.page("/content/Top/First"));
        });

        assertThat(late.heldBack())
                .extracting(Publication.HeldBack::id, Publication.HeldBack::reason)
                .containsExactly(tuple(first, new PublishRefusal.LiveNameTaken("First")));
        assertThat(liveChildren()).hasSize(2).contains(second).doesNotContain(first);
    }

    @Test
    void aPublishThatFailsAfterAllIsWrittenLeavesTheLiveSiteAsItWas() {
        long release = world.publish(first).release();
        world.set(first, "Title", "Changed");
        Terms failing = Terms.NONE.observedBy((made, ledger) -> {
            ledger.manager().flush();
            throw new IllegalStateException("The disk is full");
        });

        assertThatThrownBy(() -> publisher.publish(ADMIN, subtree(), failing)).hasMessage("The disk is full");

        assertThat(world.pando.publishing().releases().list(ADMIN, 0, 1).total())
                .isEqualTo(release);
        assertThat(world.visitor().require(first).text("Title")).isEqualTo("First");
        // A release with the same number must find nothing of the failed one.
        assertThat(world.publish(second).release()).isEqualTo(release + 1);
        assertThat(world.pando.store().head(Timeline.LIVE).past().changesSince(release))
                .extracting(Change::id)
                .containsExactly(second);
        assertThat(world.pando.store().head(Timeline.LIVE).past().revisionsOf(first, 10))
                .hasSize(1);
    }

    @Test
    void aRestoreAlsoUndoesTheReleaseThatCameWhileItWaited() {
        long release = world.publish(first).release();
        world.set(first, "Title", "Changed");
        world.publish(first);
        var restore = new FutureTask<>(() -> publisher.restore(ADMIN, release));
        var restorer = new Thread(restore);
        world.set(first, "Title", "Changed again");

        publisher.publish(ADMIN, subtree(), Terms.NONE.observedBy((made, ledger) -> {
            restorer.start();
            await().until(() -> restorer.getState() == Thread.State.TIMED_WAITING);
        }));

        assertThat(restore).succeedsWithin(Duration.ofMinutes(1));
        assertThat(world.pando.store().head(Timeline.LIVE).step()).isEqualTo(release + 3);
        assertThat(world.pando.store().head(Timeline.LIVE).past().changesSince(release))
                .isEmpty();
    }

    private Publication overtakenBy(Runnable other) {
        return publisher.publish(ADMIN, subtree(), Terms.NONE.watchedBy((phase, done, total) -> {
            if (phase.startsWith("Comparing")) {
                other.run();
            }
        }));
    }

    private PublishItems subtree() {
        return new PublishItems(List.of(top.toString()), List.of(), true, false);
    }

    private List<ItemId> liveChildren() {
        return world.pando.store().head(Timeline.LIVE).below(List.of(top));
    }
}
