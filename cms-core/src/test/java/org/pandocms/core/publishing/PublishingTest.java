package org.pandocms.core.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.languages.Languages;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.testing.World;

class PublishingTest {
    @RegisterExtension
    final World world = new World();

    private final Publisher publisher = world.pando.publisher();
    private final ItemId home = world.page("/content/Home", "Title", "Home");
    private final ItemId about = world.page("/content/Home/About", "Title", "About");

    @Test
    void publishingTakesItsRightAndReadingRights() {
        world.set(about, "__Security", "ar|sitecore\\Publisher|pe|-item:read|");
        User publishing = world.publisher();

        assertThat(refusalOf(() -> publisher.publish(World.author(), PublishItems.withParts(List.of(home)))))
                .isInstanceOf(RightsRefusal.MayNotPublish.class);
        assertThat(refusalOf(() -> publisher.publish(publishing, PublishItems.withParts(List.of(about)))))
                .isInstanceOf(ItemRefusal.NotFound.class);
        assertThat(refusalOf(() -> publisher.restore(publishing, 1)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        assertThat(publisher
                        .publish(publishing, new PublishItems(List.of("/content/Home"), List.of(), true, false))
                        .published())
                .contains(home)
                .doesNotContain(about);
    }

    @Test
    void visitorsSeeAChangeOnlyOnceItIsPublished() {
        assertThat(status(home)).isEqualTo(LiveStatus.NOT_LIVE);
        world.publish(home);
        world.set(home, "Title", "Welcome");
        ContentReader earlier = world.visitor();
        assertThat(status(home)).isEqualTo(LiveStatus.CHANGED);

        long release = world.publish(home).release();

        assertThat(earlier.require(home).text("Title")).isEqualTo("Home");
        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Welcome");
        assertThat(status(home)).isEqualTo(LiveStatus.LIVE);
        assertThat(world.publish(home).release()).isEqualTo(release);
    }

    @Test
    void missingAncestorsAndDefinitionsGoAlongButPendingEditsOfLiveOnesDoNot() {
        world.publish(about);
        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Home");
        world.set(home, "Title", "Pending");
        world.set(world.draft().require("/templates/Page/__Standard Values").id(), "Body", "Pending");
        world.create("/templates/Page/Data/Intro", SystemIds.FIELD_TEMPLATE.toString());
        world.set(about, "Intro", "New field");

        world.publish(about);

        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Home");
        assertThat(world.visitor().require(about).text("Body")).isEmpty();
        assertThat(world.visitor().require(about).text("Intro")).isEqualTo("New field");
    }

    @Test
    void aPageTakesItsDatasourcesAndMediaAlongButNoOtherPage() {
        ItemId list = world.folder("/content/Home/List");
        world.template("Card", "Picture:Image");
        ItemId picture = world.folder("/media library/Picture");
        ItemId card = world.create(
                "/content/Home/List/Card",
                "/templates/Card",
                "Picture",
                "<image mediaid='" + picture.braced() + "' />");
        ItemId unused = world.folder("/content/Home/Unused");
        world.set(
                home,
                "__Renderings",
                World.layout("<r id='" + ItemId.random() + "' ds='local:/List'/><r id='" + ItemId.random() + "' ds='"
                        + about.braced() + "'/>"));

        assertThat(publisher
                        .rehearse(ADMIN, PublishItems.withParts(List.of(home)))
                        .published())
                .contains(card);
        assertThat(world.visitor().item(home)).isEmpty();
        assertThat(publisher
                        .publish(ADMIN, PublishItems.withParts(List.of(home)))
                        .published())
                .contains(home, list, card, picture)
                .doesNotContain(about, unused);
    }

    @Test
    void aNameThatIsStillLiveHoldsBackTheNewItemAndItsChildren() {
        world.publish(about);
        world.commit(World.changing(about, item -> item.placedAt(home, "Old")));
        ItemId successor = world.page("/content/Home/about");
        ItemId child = world.page("/content/Home/about/Team");

        Publication partial = world.publishSubtree(successor);

        assertThat(partial.heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.LiveNameTaken("about"), new PublishRefusal.ParentNotLive());
        assertThat(partial.published()).isEmpty();
        assertThat(world.publishSubtree(home).published()).contains(about, successor, child);
    }

    @Test
    void halfOfTwoCrossingMovesIsHeldBack() {
        world.publish(about);
        world.move(about, SystemIds.CONTENT);
        world.move(home, about);

        assertThat(world.publish(home).heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.LiveCycle());
        assertThat(world.publish(home, about).published()).containsExactlyInAnyOrder(home, about);
    }

    @Test
    void removingAnItemRemovesItsLiveDescendants() {
        ItemId team = world.page("/content/Home/About/Team");
        world.publishSubtree(home);
        assertThat(publisher
                        .publish(ADMIN, new PublishItems(List.of(), List.of("/content/Home/About"), false, false))
                        .removed())
                .containsExactlyInAnyOrder(about, team);
        world.publishSubtree(home);

        world.commit(World.deleting(about));

        assertThat(world.publishSubtree(home).removed()).containsExactlyInAnyOrder(about, team);
    }

    @Test
    void packagedItemsStayLive() {
        Publication outcome = publisher.publish(ADMIN, new PublishItems(List.of(), List.of("/content"), false, false));

        assertThat(outcome.heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.PackagedStaysLive());
    }

    @ParameterizedTest
    @CsvSource({
        "__Never publish, 1, false",
        "__Publish, 20260101T000000Z, false",
        "__Unpublish, 20240101T000000, false",
        "__Unpublish, 00010101T000000Z, true",
        "__Publish, 20240101T000000Z, true"
    })
    void restrictionsOnAnAncestorCount(String field, String value, boolean live) {
        world.set(home, field, value);

        assertThat(world.publish(about).heldBack().isEmpty()).isEqualTo(live);
        assertThat(world.visitor().item(about).isPresent()).isEqualTo(live);
    }

    @Test
    void theHighestVersionThatIsFinalVisibleAndValidGoesLive() {
        ItemId draft = world.create("/system/Workflows/Draft", "/templates/System/Workflow/State");
        ItemId approved = world.create("/system/Workflows/Approved", "/templates/System/Workflow/State", "Final", "1");
        world.commit(World.changing(
                about,
                item -> item.with(new Slot(EN, 2), SystemFields.WORKFLOW_STATE, approved.braced())
                        .with(new Slot(EN, 3), SystemFields.WORKFLOW_STATE, draft.braced())
                        .with(new Slot(EN, 4), SystemFields.HIDE_VERSION, "1")
                        .with(new Slot(EN, 10), SystemFields.VALID_FROM, "20300101T000000Z")));

        world.publish(about);

        assertThat(world.visitor().require(about).version()).isEqualTo(2);
    }

    @Test
    void anItemWithNoPublishableVersionIsHeldBack() {
        world.publish(about);
        world.set(about, "__Hide version", "1");

        assertThat(world.publish(about).heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.NoPublishableVersion());
        assertThat(world.visitor().require(about).exists()).isFalse();
    }

    @Test
    void restoringGivesANewReleaseEqualToAnOldOne() {
        long first = world.publish(home).release();
        world.set(home, "Title", "Welcome");
        world.publishSubtree(home);

        assertThat(publisher.restore(ADMIN, first).release()).isEqualTo(first + 2);

        assertThat(world.pando.store().head(Timeline.LIVE).past().changesSince(first))
                .isEmpty();
        assertThat(refusalOf(() -> publisher.restore(ADMIN, 99))).isEqualTo(new PublishRefusal.NoSuchRelease(99));
    }

    @Test
    void revertingUndoesOneReleaseUnlessLaterOnesAreInTheWay() {
        long created = world.publish(home).release();
        world.set(home, "Title", "Welcome");
        long changed = world.publish(home).release();
        world.publish(about);

        publisher.revert(ADMIN, changed);

        assertThat(world.visitor().require(home).text("Title")).isEqualTo("Home");
        assertThat(world.visitor().item(about)).isPresent();
        assertThat(refusalOf(() -> publisher.revert(ADMIN, created)))
                .isEqualTo(new PublishRefusal.LaterChanges(created, List.of("/content/Home")));
        assertThat(refusalOf(() -> publisher.revert(ADMIN, 1))).isInstanceOf(PublishRefusal.LaterChanges.class);
    }

    private LiveStatus status(ItemId item) {
        return publisher.status(world.draft().require(item));
    }

    @Test
    void aSiteGoesLiveWithItsLanguagesAndThoseThatTheyFallBackTo() {
        String language = SystemIds.LANGUAGE_TEMPLATE.toString();
        world.create("/system/Languages/de", language, "Fallback Language", "en");
        world.create("/system/Languages/de-CH", language, "Fallback Language", "de");
        world.create("/system/Languages/fr", language);
        ItemId site = world.create(
                "/system/Sites/Swiss",
                SystemIds.SITE_TEMPLATE.toString(),
                "Start Item",
                "/content/Home",
                "Languages",
                "de-CH");

        world.publish(site, home);

        Languages live = world.visitor().definitions().languages();
        assertThat(live.fallbacksOf(new Language("de-CH"))).containsExactly(new Language("de"), Language.ENGLISH);
        assertThat(live.all()).doesNotContain(new Language("fr"));
    }
}
