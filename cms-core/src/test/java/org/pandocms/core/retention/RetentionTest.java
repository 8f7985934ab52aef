package org.pandocms.core.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.audit.Audit;
import org.pandocms.core.editing.EditRefusal;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.reading.ReadingRefusal;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.Checkup;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

class RetentionTest {
    private static final Duration MONTH = Duration.ofDays(30);

    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final Checkup tables = new Checkup(world.pando);

    /** Lets all so far grow old and be followed by other work, and prunes on two nights. */
    private void pruneAllSoFar() {
        world.clock.advance(MONTH.multipliedBy(2));
        ItemId busy = world.folder("/system/Busy " + world.commits());
        for (int step = 0; step < Retention.STEPS_ALWAYS_KEPT; step++) {
            world.set(busy, "__Display name", "Step " + step);
            world.publish(busy);
        }
        prune();
        world.clock.advance(Duration.ofDays(1));
        prune();
    }

    private Retention.Pruned prune() {
        return Library.unchecked(() -> world.pando
                .operations()
                .retention()
                .prune(new Retention.Terms(MONTH, MONTH, MONTH, false), Progress.UNWATCHED));
    }

    private long holding(String text) {
        return tables.count("document WHERE body LIKE '%" + text + "%'");
    }

    @Test
    void oldValuesStepsAndReleasesGoAndWhatIsRecentCanStillBeUndone() {
        ItemId page = world.page(Newsroom.HOME + "/Page");
        for (int n = 0; n < 10; n++) {
            world.set(page, "Title", "Outdated " + n);
            world.publish(page);
        }
        long oldCommit = world.commits();
        world.set(page, "Title", "Current");
        long oldRelease = world.publish(page).release();
        long headers = tables.count("step");
        world.pando.search().catchUp();

        pruneAllSoFar();

        assertThat(holding("Outdated")).isZero();
        assertThat(tables.count("step WHERE epoch_millis < "
                        + world.clock.instant().minus(MONTH).toEpochMilli()))
                .isLessThan(headers - 15);
        assertThat(room.live(page, "Title")).isEqualTo("Current");
        assertThat(world.pando.history().of(World.ADMIN, page, 0, 50).total()).isZero();
        assertThat(world.pando.publishing().releases().list(World.ADMIN, 0, 100).items())
                .hasSize(Retention.STEPS_ALWAYS_KEPT);
        assertThat(world.refusal(new UndoChangeSet(oldCommit)))
                .isEqualTo(new ReadingRefusal.Pruned(Timeline.DRAFT, oldCommit));
        assertThat(refusalOf(() -> world.pando.publisher().restore(World.ADMIN, oldRelease))
                        .message())
                .isEqualTo("Release " + oldRelease + " is older than the history that is kept.");
        assertThat(world.refusal(
                        new SaveFields(page, World.EN, 0, World.fields("Title", "From a stale tab"), oldCommit)))
                .isInstanceOf(EditRefusal.FieldConflict.class);
        assertThat(world.pando
                        .administration()
                        .audit()
                        .list(
                                World.ADMIN,
                                new Audit.Filter(Audit.Topic.CONTENT, "", "", Instant.EPOCH),
                                Audit.Position.at(world.clock.instant()),
                                100))
                .hasSize(21);

        world.commit(new SaveFields(
                page,
                World.EN,
                0,
                World.fields("Title", "Later"),
                world.draft().require(page).revision()));
        world.commit(new UndoChangeSet(world.commits()));
        world.pando.publisher().restore(World.ADMIN, oldRelease + 1);

        assertThat(world.value(page, World.EN, "Title")).isEqualTo("own: Current");
        assertThat(tables.findings()).isEmpty();
    }

    @Test
    void valuesGoOnlyOnTheNightAfterTheirRowsAndAQuietSiteKeepsItsLatestSteps() {
        ItemId page = world.page(Newsroom.HOME + "/Page", "Title", "Outdated");
        IntStream.range(0, 25).forEach(n -> world.set(page, "Title", "Text " + n));
        assertThat(prune()).isEqualTo(new Retention.Pruned(0, 0, 0, 0));
        world.clock.advance(MONTH.multipliedBy(12));

        assertThat(prune().documents()).isZero();
        assertThat(prune().documents()).isZero();
        world.clock.advance(Duration.ofDays(1));

        assertThat(prune().documents()).isPositive();
        assertThat(holding("Outdated")).isZero();
        assertThat(world.pando.history().of(World.ADMIN, page, 0, 50).total()).isEqualTo(Retention.STEPS_ALWAYS_KEPT);
    }

    @Test
    void whatWasApprovedOrScheduledLongAgoGoesLiveAsItWasThen() {
        ItemId story = room.article("Story");
        room.edit(story, "Colour", "Green");
        room.approve(story);
        room.edit(story, "Colour", "Red");
        room.edit(story, "Colour", "Blue");
        ItemId page = world.page(Newsroom.HOME + "/Page", "Title", "As scheduled");
        world.pando
                .publishing()
                .bundles()
                .schedule(
                        room.pat,
                        "",
                        PublishItems.withParts(List.of(page)),
                        Terms.NONE,
                        world.clock.instant().plus(MONTH.multipliedBy(3)));
        world.set(page, "Title", "Unfinished");

        pruneAllSoFar();
        room.publish(story);
        world.clock.advance(MONTH);
        world.pando.publishing().scheduler().runDue();

        assertThat(room.live(story, "Colour")).isEqualTo("Green");
        assertThat(room.live(page, "Title")).isEqualTo("As scheduled");
        assertThat(holding("\"Red\"")).isZero();
    }

    @Test
    void anEarlierVersionKeepsItsSharedValuesAndAPageItsFormerName() {
        ItemId story = room.article("Story");
        room.edit(story, "Colour", "Green");
        room.approve(story);
        room.publish(story);
        room.edit(story, "Colour", "Blue");
        room.as(room.ann, new RenameItem(story.toString(), "Tale"));
        room.approve(story);
        room.publish(story);

        pruneAllSoFar();

        assertThat(world.pando.pages().asItWas(world.draft().require(story), 1).text("Colour"))
                .isEqualTo("Green");
        assertThat(world.pando.store().head(Timeline.LIVE).everNamed(room.home, "Story"))
                .containsExactly(story);
    }

    @Test
    void theBinLetsGoOfWhatIsOldUnlessItIsLiveOrStillOfUse() {
        ItemId old = world.page(Newsroom.HOME + "/Old", "Title", "Forgotten");
        world.page(Newsroom.HOME + "/Old/Child");
        ItemId live = world.page(Newsroom.HOME + "/Live");
        world.page(Newsroom.HOME + "/Live/Child");
        ItemId recent = world.page(Newsroom.HOME + "/Recent");
        world.publish(live);
        Stream.of(old, live, world.id("/templates/Words/Data/Text")).forEach(id -> world.commit(World.deleting(id)));
        pruneAllSoFar();
        world.commit(World.deleting(recent));

        prune();

        assertThat(world.pando.recycleBin().list(World.ADMIN, 0, 10).items())
                .extracting(entry -> entry.path().name())
                .containsExactly("Recent", "Text", "Live");
        assertThat(holding("Forgotten")).isZero();
        world.commit(new RestoreItem(live.toString(), null, null));
        assertThat(world.outline(Newsroom.HOME)).isEqualTo("Home(Live(Child))");
        assertThat(tables.findings()).isEmpty();
    }

    @Test
    void theShippedTaskPrunesAndItsParametersAreChecked() {
        ItemId schedule = world.id("/system/Tasks/Schedules/Prune");
        world.commit(World.deleting(world.page(Newsroom.HOME + "/Old")));
        world.clock.advance(Duration.ofDays(91));

        world.pando.tasks().runNow(World.ADMIN, schedule);

        await().untilAsserted(() -> assertThat(world.pando.tasks().list(World.ADMIN))
                .filteredOn(task -> task.id().equals(schedule))
                .singleElement()
                .satisfies(task -> assertThat(task.message()).contains("deleted items 1,")));
        assertThat(List.of("history=0", "days=3", "bin=1.5", "media=maybe"))
                .allSatisfy(wrong -> assertThat(world.refusal(
                                        new SaveFields(schedule, World.EN, 0, World.fields("Parameters", wrong), null))
                                .message())
                        .contains("from 1 to 99999 days"));
    }
}
