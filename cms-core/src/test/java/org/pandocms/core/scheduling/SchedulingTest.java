package org.pandocms.core.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.DatabaseAddress;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

class SchedulingTest {
    private static final Duration DAY = Duration.ofDays(1);

    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final Bundles bundles = world.pando.publishing().bundles();
    private final ItemId offer = world.page(Newsroom.HOME + "/Offer", "Title", "Offer");

    @Test
    void aScheduleHoldsTheContentAsItWasAndRunsOnceOnTime() {
        ItemId words = room.content(offer, "First");
        Bundle bundle = schedule(1);
        room.edit(words, "Text", "Later");
        assertThat(status(offer)).isEqualTo(LiveStatus.SCHEDULED);
        assertThat(world.pando.publishing().scheduler().runDue()).contains(in(1));
        assertThat(room.live(offer, "Title")).isEqualTo("not live");

        pass(1);
        long release = world.visitor().step();
        pass(1);

        assertThat(room.live(words, "Text")).isEqualTo("First");
        assertThat(status(words)).isEqualTo(LiveStatus.CHANGED);
        assertThat(bundles.find(room.ann, bundle.id()))
                .extracting(Bundle::state, Bundle::release)
                .containsExactly(Bundle.State.PUBLISHED, release);
        assertThat(world.visitor().step()).isEqualTo(release);
    }

    @Test
    void aScheduleUndoesNoLaterPublishButStillBringsItsOtherLanguages() {
        world.set(offer, DA, "Title", "Tilbud");
        Bundle bundle = schedule(1);
        world.set(offer, DA, "Title", "Rettet");
        world.pando
                .publisher()
                .publish(
                        room.pat,
                        PublishItems.withParts(List.of(offer)).with(PublishItems.Choices.NONE.in(Set.of(DA))));

        pass(1);

        assertThat(room.live(offer, "Title")
                        + world.visitor().in(DA).require(offer).text("Title"))
                .isEqualTo("OfferRettet");
        assertThat(bundles.find(room.ann, bundle.id()).outcome()).contains("Later changes of it have been published");
    }

    @Test
    void whatIsDeletedOrCancelledMeanwhileDoesNotGoLive() {
        bundles.cancel(room.pat, schedule(1).id());
        assertThat(status(offer)).isEqualTo(LiveStatus.NOT_LIVE);
        assertThat(bundles.waiting(room.ann)).isEmpty();
        schedule(1);
        world.commit(World.deleting(offer));

        pass(1);

        assertThat(world.visitor().item(offer)).isEmpty();
    }

    @Test
    void aBadScheduleIsRefusedAndOneThatCannotRunSaysWhy() {
        assertThat(refusalOf(() -> schedule(0))).isInstanceOf(SchedulingRefusal.BadTime.class);
        assertThat(refusalOf(() -> schedule(4_000))).isInstanceOf(SchedulingRefusal.BadTime.class);
        assertThat(refusalOf(() ->
                        bundles.schedule(room.ann, "", PublishItems.withParts(List.of(offer)), Terms.NONE, in(1))))
                .isInstanceOf(RightsRefusal.MayNotPublish.class);
        Bundle bundle = schedule(1);
        world.deny(Newsroom.HOME + "/Offer", "read");

        pass(1);

        assertThat(bundles.waiting(room.pat))
                .extracting(Bundle::id, Bundle::state)
                .containsExactly(tuple(bundle.id(), Bundle.State.FAILED));
        assertThat(status(offer)).isEqualTo(LiveStatus.NOT_LIVE);
    }

    @Test
    void authorsGatherABundleAndAPublisherReleasesItAsOne() {
        ItemId other = world.page(Newsroom.HOME + "/Other", "Title", "Other");
        Bundle bundle = bundles.create(room.ann, "Autumn", "", PublishItems.withParts(List.of(offer)));
        bundles.change(room.bob, bundle.id(), List.of(Newsroom.HOME + "/Other"), Set.of());
        room.edit(offer, "Title", "Autumn offer");
        assertThat(refusalOf(() -> bundles.publish(room.ann, bundle.id(), Progress.UNWATCHED)))
                .isInstanceOf(RightsRefusal.MayNotPublish.class);
        bundles.schedule(room.pat, bundle.id(), in(2));
        assertThat(refusalOf(() -> bundles.change(room.ann, bundle.id(), List.of(), Set.of(other))))
                .isInstanceOf(SchedulingRefusal.WrongState.class);

        assertThat(bundles.publish(room.pat, bundle.id(), Progress.UNWATCHED).published())
                .containsExactlyInAnyOrder(offer, other);

        assertThat(room.live(offer, "Title")).isEqualTo("Autumn offer");
        assertThat(world.pando
                        .publishing()
                        .releases()
                        .list(room.ann, 0, 1)
                        .items()
                        .get(0)
                        .note())
                .isEqualTo("Autumn");
        assertThat(world.pando.publishing().scheduler().runDue()).isEmpty();
    }

    @Test
    void aBundleIsSeenByThoseWhoReadItsItemsAndChangedByThoseWhoEditThem() {
        ItemId foreign = world.page("/content/Foreign");
        ItemId own = room.article("Own");
        long id = bundles.create(World.ADMIN, "Merger", "", PublishItems.withParts(List.of(foreign)))
                .id();
        assertThat(refusalOf(() -> bundles.change(room.ann, id, List.of(own.toString()), Set.of())))
                .isEqualTo(new SchedulingRefusal.OthersBundle());

        bundles.change(World.ADMIN, id, List.of(own.toString()), Set.of());
        assertThat(refusalOf(() -> bundles.change(room.ann, id, List.of(), Set.of(foreign))))
                .isEqualTo(new SchedulingRefusal.OthersBundle());
        assertThat(bundles.change(room.ann, id, List.of(), Set.of(own))
                        .request()
                        .items())
                .containsExactly(foreign.toString());

        world.deny("/content/Foreign", "read");
        assertThat(bundles.waiting(room.ann)).isEmpty();
        assertThat(refusalOf(() -> bundles.find(room.ann, id))).isEqualTo(new SchedulingRefusal.NoSuchBundle(id));
    }

    @Test
    void anItemComesAndGoesByItsDatesWithItsPartsAndChildren() {
        ItemId shared = world.create("/content/Site/Secret", "/templates/Words", "Text", "Soon");
        ItemId child = world.page(Newsroom.HOME + "/Offer/Terms", "Title", "Terms");
        room.show(offer, shared);
        room.edit(offer, "__Publish", raw(1), "__Unpublish", raw(3));
        assertThat(room.publish(offer, child).heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsOnly(new PublishRefusal.NotBefore(in(1)));
        room.edit(offer, "Title", "Never published");
        assertThat(status(offer)).isEqualTo(LiveStatus.SCHEDULED);
        assertThat(world.visitor().item(shared)).isEmpty();

        pass(1);
        assertThat(room.live(offer, "Title") + room.live(shared, "Text") + room.live(child, "Title"))
                .isEqualTo("OfferSoonTerms");
        assertThat(status(offer)).isEqualTo(LiveStatus.CHANGED);

        pass(2);
        assertThat(world.visitor().item(child)).isEmpty();
        assertThat(status(offer)).isEqualTo(LiveStatus.TAKEN_OFF);
        assertThat(world.pando.publishing().scheduler().runDue()).isEmpty();
    }

    @Test
    void aVersionTakesOverForItsDaysAndTheOneBeforeComesBack() {
        room.as(room.ann, new AddVersion(offer.toString(), EN, null));
        room.edit(offer, "Title", "Sale", "__Valid from", raw(1), "__Valid to", raw(2));
        room.publish(offer);
        var titles = new ArrayList<String>();
        for (int day = 0; day < 3; day++) {
            titles.add(room.live(offer, "Title"));
            pass(1);
        }
        assertThat(titles).containsExactly("Offer", "Sale", "Offer");
    }

    @Test
    void aDateThatNobodyHasPublishedDoesNothingAndAnUnpublishEndsOne() {
        room.edit(offer, "__Publish", raw(1));
        pass(1);
        assertThat(world.visitor().item(offer)).isEmpty();

        room.edit(offer, "__Publish", raw(1));
        room.publish(offer);
        world.pando.publisher().publish(room.pat, new PublishItems(List.of(), List.of(offer.toString()), false, false));
        pass(1);
        assertThat(world.visitor().item(offer)).isEmpty();
    }

    @Test
    void aRollbackBringsBackTheDateThatWasLiveThen() {
        room.edit(offer, "__Unpublish", raw(1));
        room.publish(offer);
        room.edit(offer, "__Unpublish", "");
        long release = room.publish(offer).release();
        assertThat(world.pando.publishing().scheduler().runDue()).isEmpty();

        world.pando.publisher().revert(ADMIN, release);
        pass(1);

        assertThat(world.visitor().item(offer)).isEmpty();
    }

    @Test
    void theSiteCanBeReadAsItWillBeAndAsItWas() {
        ItemId old = world.page(Newsroom.HOME + "/Old", "__Unpublish", raw(3));
        world.publish(old);
        schedule(2);
        room.edit(offer, "Title", "Later");

        assertThat(Stream.of(1, 2, 3)
                        .map(days -> world
                                .pando
                                .publishing()
                                .timetable()
                                .forecast(room.ann, in(days), EN)
                                .require(room.home)
                                .children()
                                .stream()
                                .map(Item::name)
                                .toList()))
                .containsExactly(List.of("Old"), List.of("Offer", "Old"), List.of("Offer"));
        assertThat(world.pando
                        .publishing()
                        .timetable()
                        .forecast(room.ann, in(2), EN)
                        .require(offer)
                        .text("Title"))
                .isEqualTo("Offer");
        assertThat(world.visitor().item(offer)).isEmpty();

        pass(2);
        assertThat(world.pando
                        .publishing()
                        .timetable()
                        .forecast(room.ann, in(-1), EN)
                        .item(offer))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void whatCameDueWhileTheServerWasDownIsPublishedOnceByWhicheverNodeIsFirst(TestDatabase kind) {
        DatabaseAddress database = kind.create();
        try (var first = new World(database);
                var second = new World(database)) {
            var publisher = new User("sitecore\\pat", Set.of(), true);
            first.pando.accounts().createUser(ADMIN, publisher, "one root, many trees");
            ItemId folder = first.folder("/content/Later");
            var everything = new PublishItems(List.of(), List.of(), false, false)
                    .with(new PublishItems.Choices(true, Set.of(), false, Set.of(), Set.of()));
            first.pando
                    .publishing()
                    .bundles()
                    .schedule(
                            publisher,
                            "",
                            everything,
                            Terms.NONE,
                            first.clock.instant().plus(DAY));
            try (var restarted = new World(database)) {
                restarted.clock.advance(DAY.multipliedBy(2));
                restarted.pando.publishing().scheduler().runDue();
                assertThat(restarted.visitor().item(folder)).isPresent();
            }
            second.clock.advance(DAY.multipliedBy(2));
            assertThat(second.pando.publishing().scheduler().runDue()).isEmpty();
        }
    }

    private Bundle schedule(int days) {
        return bundles.schedule(room.pat, "", PublishItems.withParts(List.of(offer)), Terms.NONE, in(days));
    }

    private Instant in(int days) {
        return world.clock.instant().plus(DAY.multipliedBy(days));
    }

    private String raw(int days) {
        return RawDates.format(in(days));
    }

    private void pass(int days) {
        world.clock.advance(DAY.multipliedBy(days));
        world.pando.publishing().scheduler().runDue();
    }

    private LiveStatus status(ItemId id) {
        return world.pando.publishing().timetable().status(world.draft().require(id));
    }

    @Test
    void whatComesOffWithItsParentDoesNotComeBackByItsDate() {
        ItemId child = world.page(Newsroom.HOME + "/Offer/Terms", "Title", "Terms");
        room.as(room.ann, new AddVersion(child.toString(), EN, null));
        room.edit(child, "Title", "New terms", "__Valid from", raw(1));
        room.publish(offer, child);

        world.pando.publisher().publish(room.pat, new PublishItems(List.of(), List.of(offer.toString()), false, false));
        pass(1);

        assertThat(world.visitor().item(offer)).isEmpty();
    }
}
