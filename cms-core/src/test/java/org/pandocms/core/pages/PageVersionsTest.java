package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.Yaml;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

class PageVersionsTest extends WithASite {
    @Test
    void refusesVisitorsMissingVersionsAndAuthorsWithoutRights() {
        publish(about);
        Item live = world.visitor().require(about);
        assertThat(refusalOf(() -> pages().versions(live))).isInstanceOf(RightsRefusal.class);
        assertThat(refusalOf(() -> pages().asItWas(live, 1))).isInstanceOf(RightsRefusal.class);
        assertThat(refusalOf(() -> pages().asItWas(item(about), 0))).isInstanceOf(ItemRefusal.NoSuchVersion.class);
        assertThat(world.refusal(pages().restoring(item(about), 2))).isInstanceOf(ItemRefusal.NoSuchVersion.class);
        world.deny(ABOUT, "write");
        assertThat(world.refusal(ANN, pages().restoring(item(about), 1))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void eachVersionNamesItsLastChangeInThisLanguageOrOfTheSharedLayout() {
        later();
        Instant first = world.clock.instant();
        show(about, Layer.SHARED, "shared", "");
        publish(about);
        later();
        Instant second = world.clock.instant();
        asAnn(new AddVersion(ABOUT, EN, null));
        later();
        world.set(about, DE, "Title", "Wir");

        assertThat(pages().versions(item(about)))
                .containsExactly(
                        new PageHistory.Version(2, second, ANN.name(), false),
                        new PageHistory.Version(1, first, ADMIN.name(), true));
        assertThat(pages().versions(item(about).in(DA))).isEmpty();
    }

    @Test
    void anOldVersionComesWithTheDatasourcesOfItsTimeAndTodaysRights() {
        world.set(intro, "Heading", "Last in 1");
        addVersion(about);
        world.set(intro, "Heading", "First in 2");
        show(about, Layer.SHARED, "shared", "");
        world.deny(SHARED, "read");
        Item today = annSees(about);

        Item old = pages().asItWas(today, 1);

        assertThat(components(old)).isEqualTo("intro banner");
        assertThat(PageContent.datasources(old))
                .extracting(item -> item.text("Heading"))
                .containsExactly("Last in 1");
        assertThat(pages().asItWas(today, 2)).isSameAs(today);
    }

    @Test
    void aVersionThatWasTheLatestTwiceIsGivenAsItWasLastEvenFarBack() {
        addVersion(about);
        world.commit(new RemoveVersion(ABOUT, EN, 2));
        world.set(intro, "Heading", "Second time");
        long last = world.commits();
        addVersion(about);
        IntStream.range(0, 510).forEach(i -> world.set(about, "Title", "Take " + i));

        assertThat(pages().asItWas(item(about), 1).reader().step()).isEqualTo(last);
    }

    @Test
    void anImportedVersionThatNeverWasTheLatestIsGivenAsItArrived() {
        ItemId title = world.id("/templates/Page/Data/Title");
        world.importing(Yaml.item(HOME + "/Old")
                .parent(home)
                .template(world.id("/templates/Page"))
                .value("en", 1, title, "Title", "One")
                .value("en", 1, SystemFields.UPDATED, "__Updated", "20190101T000000Z")
                .value("en", 1, SystemFields.UPDATED_BY, "__Updated by", "sitecore\\bob")
                .value("en", 2, title, "Title", "Two"));
        long arrival = world.commits();
        world.set(world.id(HOME + "/Old"), "Title", "Changed");

        Item old = pages().asItWas(world.item(HOME + "/Old"), 1);

        assertThat(old.text("Title")).isEqualTo("One");
        assertThat(old.reader().step()).isEqualTo(arrival);
        assertThat(pages().versions(old))
                .last()
                .isEqualTo(new PageHistory.Version(1, Instant.parse("2019-01-01T00:00:00Z"), "sitecore\\bob", false));
    }

    @Test
    void restoringAddsAVersionAndReturnsTheLayoutAndOwnDatasources() {
        ItemId quote = text(ABOUT + "/Data/Quote", "Said");
        show(about, "quote", "local:/Data/Quote");
        addVersion(about);
        world.set(about, "Title", "Changed");
        world.set(intro, "Heading", "Hi", "Tone", "Loud");
        world.set(intro, DE, "Heading", "Hallo");
        world.set(banner, "Heading", "No sale");
        delete(quote);
        ItemId newer = text(ABOUT + "/Data/Quote", "Newer");
        show(about, Layer.SHARED, "newer", newer.braced());
        world.deny(ABOUT + "/Data/Intro", "delete");
        List<StoredItem> before = everything();

        asAnn(pages().restoring(item(about), 1));

        assertThat(item(about).version()).isEqualTo(3);
        assertThat(item(about).text("Title")).isEqualTo("About us");
        assertThat(components(item(about))).isEqualTo("intro banner quote");
        assertThat(PageContent.datasources(item(about)))
                .extracting(item -> item.text("Heading"))
                .containsExactly("Hello", "No sale", "Said");
        assertThat(item(intro).text("Tone")).isEmpty();
        assertThat(item(intro).text(SystemFields.SECURITY)).isNotEmpty();
        assertThat(item(intro).in(DE).text("Heading")).isEqualTo("Hallo");
        assertThat(item(newer).text("Heading")).isEqualTo("Newer");
        asAnn(new UndoChangeSet(world.commits()));
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void aRestoredVersionIsApprovedOnlyIfBothTheOldAndTheLatestAre() {
        String approved = state("Approved", true).braced();
        String draft = state("Draft", false).braced();
        for (String state : List.of(approved, draft)) {
            world.set(about, "__Workflow state", state);
            world.set(intro, "__Workflow state", state);
            addVersion(about);
        }
        asAnn(pages().restoring(item(about), 1));
        assertThat(item(about).text(SystemFields.WORKFLOW_STATE)).isEqualTo(draft);

        Stream.of(about, intro).forEach(id -> world.set(id, "__Workflow state", approved));
        asAnn(pages().restoring(item(about), 2));

        assertThat(Stream.of(about, intro).map(id -> item(id).text(SystemFields.WORKFLOW_STATE)))
                .containsOnly(draft);
        asAnn(new UndoChangeSet(world.commits()));
        assertThat(item(intro).text(SystemFields.WORKFLOW_STATE)).isEqualTo(approved);
    }

    @Test
    void aRestoredCloneInheritsWhatItInheritedThen() {
        ItemId twin = cloneOfAbout();
        addVersion(twin);
        world.set(twin, "Title", "Overridden");

        asAnn(pages().restoring(item(twin), 1));

        assertThat(world.value(twin, EN, "Title")).isEqualTo("clone: About us");
    }
}
