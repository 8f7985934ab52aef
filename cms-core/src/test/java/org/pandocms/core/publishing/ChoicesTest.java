package org.pandocms.core.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.jobs.JobRefusal;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

/** The extents of a publish, and what happens when one goes wrong. */
class ChoicesTest {
    private static final PublishItems NOTHING = new PublishItems(List.of(), List.of(), false, false);
    private static final PublishItems EVERYTHING =
            NOTHING.with(new PublishItems.Choices(true, Set.of(), false, Set.of(), Set.of()));

    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final Publisher publisher = world.pando.publisher();
    private final ItemId about = world.page(Newsroom.HOME + "/About", "Title", "About");

    @Test
    void oneLanguageGoesLiveAndTheOthersStayAsTheyAre() {
        world.set(about, DA, "Title", "Om");
        world.publish(about);
        world.set(about, "Title", "About us");
        world.set(about, DA, "Title", "Om os");
        ItemId englishOnly = room.content(about, "Picture");
        ItemId other = world.page(Newsroom.HOME + "/Other");

        publisher.publish(
                room.pat, PublishItems.withParts(List.of(about, other)).with(PublishItems.Choices.NONE.in(Set.of(DA))));

        assertThat(room.live(about, "Title")).isEqualTo("About");
        assertThat(world.visitor().in(DA).require(about).text("Title")).isEqualTo("Om os");
        assertThat(room.live(englishOnly, "Text")).isEqualTo("Picture");
        assertThat(world.visitor().item(other)).isEmpty();
    }

    @Test
    void everythingIsWhatDiffersDeletionsToo() {
        ItemId old = world.page(Newsroom.HOME + "/Old");
        publisher.publish(ADMIN, EVERYTHING);
        assertThat(publisher.rehearse(ADMIN, EVERYTHING).changesAnything()).isFalse();
        world.set(about, "Title", "About us");
        world.commit(World.deleting(old));
        ItemId fresh = world.page("/content/Elsewhere");

        Publication publication = publisher.publish(ADMIN, EVERYTHING);

        assertThat(publication.published()).containsExactlyInAnyOrder(about, fresh);
        assertThat(publication.removed()).containsExactly(old);
    }

    @Test
    void aSiteIsItsFolderAndNothingOfAnother() {
        ItemId shared = world.create("/content/Site/Shared", "/templates/Words");
        ItemId elsewhere = world.page("/content/Elsewhere");

        Publication publication = publisher.publish(
                room.pat,
                PublishItems.site(world.draft(), Sites.of(world.draft()).all().get(0)));

        assertThat(publication.published()).contains(about, shared).doesNotContain(elsewhere);
    }

    @Test
    void aPartCanBeLeftOut() {
        ItemId words = room.content(about, "First");
        room.publish(about);
        room.edit(words, "Text", "Second");
        room.edit(about, "Title", "About us");

        Publication publication = publisher.publish(
                room.pat,
                PublishItems.withParts(List.of(about))
                        .with(new PublishItems.Choices(false, Set.of(), false, Set.of(), Set.of(words))));

        assertThat(publication.published()).containsExactly(about);
    }

    @Test
    void aSourceOffersItsLiveClonesAndTakesThemAlongIfAsked() {
        ItemId clone = world.commit(
                new CloneItem(about.toString(), Destination.under(Newsroom.HOME), "Clone", ClonePolicy.FOLLOW));
        world.publish(about, clone);
        ItemId unpublished = world.commit(
                new CloneItem(about.toString(), Destination.under(Newsroom.HOME), "Later", ClonePolicy.FOLLOW));
        world.set(about, "Title", "About us");
        PublishItems request = PublishItems.withParts(List.of(about));

        assertThat(rehearse(request).clonesLeftBehind()).containsExactly(clone);
        publisher.publish(room.pat, request.with(new PublishItems.Choices(false, Set.of(), true, Set.of(), Set.of())));

        assertThat(room.live(clone, "Title")).isEqualTo("About us");
        assertThat(world.visitor().item(unpublished)).isEmpty();
    }

    @Test
    void aRehearsalSaysWhatDiffersAndWhichLinksWouldBeDead() {
        world.publish(about);
        ItemId unpublished = world.page(Newsroom.HOME + "/Soon");
        world.set(
                about,
                "Body",
                "<a href=\"~/link.aspx?_id=" + unpublished.toString().replace("-", "") + "&amp;_z=z\">Soon</a>");

        Rehearsal rehearsal = rehearse(PublishItems.withParts(List.of(about)));

        assertThat(rehearsal.items(false, 10))
                .extracting(ReleasedItem::how, ReleasedItem::fields)
                .containsExactly(tuple(ReleasedItem.How.CHANGED, List.of("Body")));
        assertThat(rehearsal.deadLinks(10))
                .extracting(link -> link.target().id())
                .containsExactly(unpublished);

        world.publish(unpublished);
        world.publish(about);
        assertThat(rehearse(new PublishItems(List.of(), List.of(unpublished.toString()), false, false))
                        .lostLinks(world.pando.links(), 10))
                .extracting(link -> link.holder().id(), link -> link.target().id())
                .containsExactly(tuple(about, unpublished));
    }

    @Test
    void aChangeOfStandardValuesOrOfSharedContentSaysHowManyPagesItReaches() {
        ItemId notice = world.create("/content/Site/Notice", "/templates/Words");
        room.show(about, notice);
        room.show(room.home, notice);
        world.page(Newsroom.HOME + "/Not live");
        room.publish(about, room.home);

        assertThat(world.pando
                        .reach()
                        .of(world.item("/templates/Page/__Standard Values"))
                        .pages())
                .isEqualTo(2);
        assertThat(world.pando.reach().of(world.draft().require(notice)).some())
                .extracting(Item::id)
                .containsExactlyInAnyOrder(about, room.home);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Checking items", "Comparing with the live site", "Writing the release"})
    void aPublishThatIsStoppedLeavesTheLiveSiteAsItWas(String phase) {
        long release = world.visitor().step();
        Terms terms = Terms.NONE.watchedBy((now, done, total) -> {
            if (now.equals(phase)) {
                throw new JobRefusal.Cancelled().exception();
            }
        });

        assertThat(refusalOf(() -> publisher.publish(ADMIN, EVERYTHING, terms)))
                .isInstanceOf(JobRefusal.Cancelled.class);

        assertThat(world.visitor().step()).isEqualTo(release);
        assertThat(world.visitor().item(about)).isEmpty();
        assertThat(world.publish(about).release()).isEqualTo(release + 1);
    }

    @Test
    void aSmallPublishPassesALargeOneThatIsStillPlanningAndIsNotUndoneByIt() {
        ItemId other = world.page(Newsroom.HOME + "/Other", "Title", "Other");
        Terms terms = Terms.NONE.watchedBy((phase, done, total) -> {
            if (phase.startsWith("Comparing")) {
                CompletableFuture.runAsync(() -> {
                            world.set(about, "Title", "Newer");
                            world.publish(about);
                        })
                        .join();
            }
        });

        Publication large = publisher.publish(ADMIN, EVERYTHING, terms);

        assertThat(room.live(about, "Title") + room.live(other, "Title")).isEqualTo("NewerOther");
        assertThat(large.heldBack())
                .extracting(Publication.HeldBack::id, Publication.HeldBack::reason)
                .containsExactly(tuple(about, new PublishRefusal.Superseded()));
    }

    @Test
    void aPublishThatIsPassedDoesNotBringBackAParentThatTheNewerOneTookOff() {
        ItemId shelf = world.page(Newsroom.HOME + "/Shelf", "Title", "Shelf");
        world.publish(shelf);
        ItemId book = world.page(Newsroom.HOME + "/Shelf/Book", "Title", "Book");
        Terms terms = Terms.NONE.watchedBy((phase, done, total) -> {
            if (phase.startsWith("Comparing")) {
                world.commit(changes -> {
                    changes.tree().put(changes.tree().require(book).placedAt(about, "Book"));
                    changes.tree().removeSubtree(shelf);
                    return shelf;
                });
                world.publish(shelf);
            }
        });

        Publication passed = publisher.publish(ADMIN, PublishItems.withParts(List.of(book)), terms);

        assertThat(world.visitor().item(shelf)).isEmpty();
        assertThat(passed.heldBack())
                .extracting(Publication.HeldBack::id, Publication.HeldBack::reason)
                .containsExactly(tuple(book, new PublishRefusal.ParentNotLive()));
    }

    @Test
    void theHistoryHasAuthorNoteAndDifferencesAndAnOldReleaseCanBeRead() {
        long first = world.publish(about).release();
        world.set(about, "Title", "About us");
        long second = publisher
                .publish(room.pat, PublishItems.withParts(List.of(about)), Terms.NONE.noted("A better title"))
                .release();
        Releases releases = world.pando.publishing().releases();

        assertThat(releases.list(room.ann, 0, 1).items())
                .extracting(
                        Releases.Entry::number, Releases.Entry::author, Releases.Entry::note, Releases.Entry::published)
                .containsExactly(tuple(second, "sitecore\\pat", "A better title", 1));
        assertThat(releases.items(room.ann, second, 0, 10).items())
                .extracting(ReleasedItem::fields)
                .containsExactly(List.of("Title"));
        assertThat(releases.reader(room.ann, first, EN).require(about).text("Title"))
                .isEqualTo("About");
        world.deny(Newsroom.HOME + "/About", "read");
        assertThat(releases.items(room.ann, second, 0, 10).items()).isEmpty();
        assertThat(refusalOf(() -> releases.list(User.VISITOR, 0, 1)))
                .isInstanceOf(RightsRefusal.DraftIsForAuthors.class);
    }

    private Rehearsal rehearse(PublishItems request) {
        return publisher.rehearse(room.pat, request, Terms.NONE, world.clock.instant());
    }
}
