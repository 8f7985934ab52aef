package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.recycling.RecycleBin;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.RemoveVersion;

class DiscardTest extends WithASite {
    @Test
    void refusesAPageThatIsNotLiveNotWritableOrProtected() {
        assertThat(world.refusal(discarding(about)).message())
                .isEqualTo(item(about).path() + " is not live, so there is no live page to go back to.");
        publish(about);
        world.set(intro, "Heading", "Hi");
        world.set(intro, "__Read Only", "1");
        assertThat(world.refusal(discarding(about))).isInstanceOf(StructureRefusal.Protected.class);
        world.deny(ABOUT, "write");
        assertThat(world.refusal(ANN, discarding(about))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void allLanguagesAndOwnDatasourcesReturnAndAnUndoBringsTheDraftBack() {
        addVersion(about);
        publish(about);
        List<StoredItem> published = everything();
        later();
        world.set(about, "Title", "Changed");
        addVersion(about);
        world.commit(new TranslatePage(about, DE, EN, true));
        world.commit(new RemoveVersion(banner.toString(), DE, 0));
        delete(world.id(ABOUT + "/Data"));
        world.folder(ABOUT + "/Data");
        text(ABOUT + "/Data/Intro", "Another");
        text(ABOUT + "/Data/Intro/Part", "Below");
        List<StoredItem> draft = everything();
        later();

        asAnn(discarding(about));

        assertThat(everything()).isEqualTo(published);
        assertThat(item(about).versions()).containsExactly(1, 2);
        assertThat(Stream.of(about, intro).map(this::status)).containsOnly(LiveStatus.LIVE);
        asAnn(new UndoChangeSet(world.commits()));
        assertThat(everything()).isEqualTo(draft);
    }

    @Test
    void aNewDatasourceGoesToTheRecycleBinAndASecondDiscardDoesNothing() {
        publish(about);
        ItemId added = text(ABOUT + "/Data/Added", "New");
        show(about, "added", added.braced());

        asAnn(discarding(about));
        long commits = world.commits();
        asAnn(discarding(about));

        assertThat(world.commits()).isEqualTo(commits);
        assertThat(world.pando.recycleBin().list(ANN, 0, 10).items())
                .extracting(RecycleBin.Entry::id)
                .containsExactly(added);
    }

    @Test
    void whatOtherPagesUseStaysEvenIfTheAuthorCannotSeeThem() {
        publish(about);
        ItemId other = world.page(HOME + "/Other");
        for (String name : List.of("Linked", "Queried", "Unused")) {
            show(about, name, text(ABOUT + "/Data/" + name, name).braced());
        }
        show(other, "linked", world.id(ABOUT + "/Data/Linked").braced());
        show(other, "queried", "query:../About/Data/Queried");
        world.deny(HOME + "/Other", "read");

        asAnn(discarding(about));

        assertThat(world.outline(ABOUT)).isEqualTo("About(Data(Intro Linked Queried))");
    }

    @Test
    void childPagesSharedDatasourcesRightsAndTheNameStay() {
        publish(about);
        world.page(ABOUT + "/Team");
        world.set(banner, "Heading", "No sale");
        world.set(about, "Title", "Changed");
        world.deny(ABOUT, "delete");
        String rights = item(about).text(SystemFields.SECURITY);
        asAnn(discarding(about));
        assertThat(status(about)).isEqualTo(LiveStatus.LIVE);
        world.commit(new RenameItem(ABOUT, "Us"));
        world.commit(new RenameItem(intro.toString(), "Renamed"));

        asAnn(discarding(about));

        assertThat(world.outline(HOME)).isEqualTo("Home(Us(Data(Intro) Team))");
        assertThat(item(about).text(SystemFields.SECURITY)).isEqualTo(rights);
        assertThat(item(banner).text("Heading")).isEqualTo("No sale");
    }

    @Test
    void aCloneStaysOneAndItsInheritedValuesStayInherited() {
        ItemId twin = cloneOfAbout();
        ItemId twinIntro = world.id(HOME + "/Twin/Data/Intro");
        world.set(twinIntro, "Heading", "Ours");
        publish(twin);
        List<StoredItem> published = everything();
        later();
        world.set(twin, "Title", "Overridden");
        addVersion(twin);
        world.commit(World.changing(
                twinIntro, item -> item.withoutFields(Set.of(world.id("/templates/Text/Data/Heading")))));

        asAnn(discarding(twin));

        assertThat(everything()).isEqualTo(published);
        assertThat(Stream.of(twin, twinIntro).map(this::status)).containsOnly(LiveStatus.LIVE);
    }

    @Test
    void aCloneGoesOnFollowingASourceThatHasChangedSince() {
        ItemId twin = cloneOfAbout();
        publish(twin);
        later();
        world.set(about, "Title", "Who we are");
        world.set(twin, "Title", "Overridden");

        asAnn(discarding(twin));

        assertThat(world.value(twin, EN, "Title")).isEqualTo("clone: Who we are");
    }

    @Test
    void aWorkflowStateReturnsWithItsTextAndThatCanBeUndoneAndRedone() {
        world.set(about, "__Workflow state", state("Approved", true).braced());
        publish(about);
        ItemId draft = state("Draft", false);
        world.set(about, "__Workflow state", draft.braced(), "Title", "Changed");

        asAnn(discarding(about));
        asAnn(new UndoChangeSet(world.commits()));
        assertThat(item(about).text(SystemFields.WORKFLOW_STATE)).isEqualTo(draft.braced());
        asAnn(new UndoChangeSet(world.commits()));

        assertThat(status(about)).isEqualTo(LiveStatus.LIVE);
    }

    private Action<ItemId> discarding(ItemId page) {
        return pages().discarding(item(page));
    }

    private LiveStatus status(ItemId id) {
        return world.pando.publisher().status(item(id));
    }
}
