package org.pandocms.core.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.Documents;
import org.pandocms.core.testing.Library;
import org.pandocms.core.testing.RealContent;
import org.pandocms.core.testing.World;

class WhatAPageShowsTest {

    @RegisterExtension
    final World world = new World();

    private final Harbour site = new Harbour(world);

    @Test
    void paragraphsArePartedAndTheSnippetIsTextWithMarks() {
        site.page("Quay", "Body", "<p>Down at the harbour</p><p>lantern light &amp; &lt;b&gt;fog</p>");
        site.publish();

        assertThat(site.names("harbour")).containsExactly("Quay");
        Snippet snippet = site.find("lantern").hits().get(0).snippet();
        assertThat(snippet.text()).isEqualTo("Down at the harbour lantern light & <b>fog");
        assertThat(snippet.html()).isEqualTo("Down at the harbour <mark>lantern</mark> light &amp; &lt;b&gt;fog");
    }

    @Test
    void headingsAndListItemsDoNotRunTogether() {
        site.page("Quay", "Body", "<h2>On board</h2><ul><li>A stove</li><li>Beds.</li><li>Oars</li></ul>");
        site.publish();

        assertThat(site.find("stove").hits().get(0).snippet().text()).isEqualTo("On board · A stove · Beds. Oars");
    }

    @Test
    void aSnippetOfALongTextIsWhereTheWordsStandTogether() {
        String filler = "and so on ".repeat(100);
        site.page("Long", "Body", "gull " + filler + "a gull on the pier " + filler);
        site.publish();

        assertThat(site.find("pier gull").hits().get(0).snippet().html())
                .startsWith("… ")
                .endsWith(" …")
                .contains("a <mark>gull</mark> on the <mark>pier</mark>")
                .hasSizeLessThan(250);
    }

    @Test
    void aPageFollowsItsDatasourcesTheirChildrenAndTheirLists() {
        ItemId listed = site.teaser("Listed", "Heading", "anchor");
        ItemId teaser = site.teaser("Box", "Heading", "compass", "More", listed.braced());
        ItemId child = site.teaser("Box/Card", "Text", "<p>sextant</p>");
        site.show(site.page("Quay"), teaser);
        site.publish();
        assertThat(Stream.of("compass", "sextant", "anchor").map(site::names)).containsOnly(List.of("Quay"));

        world.set(teaser, "Heading", "rudder");
        world.commit(World.deleting(child));
        site.teaser("Box/New", "Heading", "keel");
        site.publish();

        assertThat(Stream.of("compass", "sextant").map(site::names)).containsOnly(List.of());
        assertThat(Stream.of("rudder", "keel").map(site::names)).containsOnly(List.of("Quay"));
    }

    @Test
    void aDatasourceByPathIsFoundWhenItComesAndAHiddenComponentIsNot() {
        ItemId page = site.page("Quay");
        ItemId hidden = site.teaser("Hidden", "Heading", "smuggler");
        world.set(
                page,
                "__Renderings",
                World.layout(Harbour.component("local:/Box", "") + Harbour.component(hidden.braced(), "hidden='1'")));
        site.publish();
        world.create("/content/Site/Home/Quay/Box", "/templates/Teaser", "Heading", "compass");
        site.publish();

        assertThat(site.names("compass")).containsExactly("Quay");
        assertThat(site.names("smuggler")).isEmpty();
    }

    @Test
    void standardValuesCloneSourcesFallbackAndTagsAreFollowed() {
        ItemId standard = world.id("/templates/Page/__Standard Values");
        ItemId tag = world.folder("/content/Site/Shared/Sailing");
        ItemId source = site.page("Source", "Title", "compass", "__Semantics", tag.braced());
        world.commit(
                new CloneItem(source.toString(), Destination.under(site.home.toString()), "Clone", ClonePolicy.FOLLOW));
        world.set(standard, "Body", "ballast", "__Enable item fallback", "1");
        site.publish();
        assertThat(site.names("sailing")).containsExactlyInAnyOrder("Source", "Clone");

        world.set(source, "Title", "rudder");
        world.set(standard, "Body", "cargo");
        world.commit(new RenameItem(tag.toString(), "Rowing"));
        world.pando.search().catchUp();
        assertThat(Harbour.names(site.find(world.draft(), "rudder cargo rowing")))
                .containsExactlyInAnyOrder("Source", "Clone");
        assertThat(site.names("rudder")).isEmpty();

        site.publish();
        assertThat(Harbour.names(site.find(world.visitor().in(World.DA), "rudder cargo rowing")))
                .containsExactlyInAnyOrder("Source", "Clone");
        assertThat(Stream.of("compass", "ballast", "sailing").map(site::names)).containsOnly(List.of());
    }

    @Test
    void descendantsGoWithAParentThatIsMovedOutOrUnpublished() {
        ItemId moved = site.page("Moved");
        ItemId off = site.page("Off");
        site.page("Moved/Child", "Title", "compass");
        site.page("Off/Child", "Title", "compass");
        site.publish();
        assertThat(site.find("compass").total()).isEqualTo(2);

        world.move(moved, world.id("/content/Site/Shared"));
        world.publish(moved);
        world.pando
                .publisher()
                .publish(World.ADMIN, new PublishItems(List.of(), List.of(off.toString()), false, false));
        world.pando.search().catchUp();

        assertThat(site.find("compass").total()).isZero();
    }

    @Test
    void aSiteOffersWhatItsSitemapDoes() {
        world.template("Product", "Title");
        ItemId frame = site.page("Frame", "Title", "compass");
        site.page("Unlisted", "Title", "compass", "__No index", "1");
        world.set(
                site.site,
                "Not Found Page",
                site.page("Lost", "Title", "compass").braced());
        world.create(
                "/system/Sites/Inner",
                SystemIds.SITE_TEMPLATE.toString(),
                "Host",
                "inner.test",
                "Start Item",
                site.page("Inner", "Title", "compass").braced());
        site.teaser("Part", "Heading", "compass");
        world.create("/content/Site/Shared/Routed", "/templates/Product", "Title", "compass");
        world.create(
                "/system/Sites/Main/Goods",
                SystemIds.ROUTE_TEMPLATE.toString(),
                "Pattern",
                "goods/{name}",
                "Page",
                frame.braced(),
                "Root",
                world.id("/content/Site/Shared").braced(),
                "Template",
                world.id("/templates/Product").braced());
        site.publish();

        assertThat(site.names("compass")).containsExactly("Routed");
    }

    @Test
    void documentsFindThePagesThatLinkToThemAlsoIfTheyCameWithoutTheirText() throws IOException {
        var library = new Library(world);
        Item prices = library.upload("Prices.pdf", Documents.pdf("Mooring by the metre", "Prices"));
        Item menu = library.upload("Menu.docx", Documents.docx("Herring"));
        Item broken = library.upload("Broken.pdf", "%PDF-1.7\nnothing".getBytes(UTF_8));
        world.set(menu.id(), "Extracted Text", "");
        site.show(
                site.page("Quay"),
                site.teaser("Box", "File", "<file mediaid='" + prices.id().braced() + "'/>"));
        site.page("Inn", "Body", "<a href=\"-/media/" + menu.id().toString().replace("-", "") + ".ashx\">Eat</a>");
        site.publish();

        assertThat(site.names("mooring")).containsExactly("Quay");
        assertThat(site.names("herring")).containsExactly("Inn");
        assertThat(world.pando
                        .search()
                        .inspection(World.ADMIN)
                        .entries(true, World.EN, Criteria.ALL.where(Filter.Is.SKIPPED))
                        .items())
                .singleElement()
                .satisfies(entry -> {
                    assertThat(entry.item().id()).isEqualTo(broken.id());
                    assertThat(entry.problems()).singleElement().asString().contains("damaged");
                });
    }

    @Test
    void onHabitatAPhraseOfADatasourceFindsItsPage() throws IOException {
        world.importNamed(Importer.Mode.PUBLISH, RealContent.filesOf("habitat"));
        world.pando.search().catchUp();
        ContentReader live = world.visitor();
        Item teaser = live.require("/content/Habitat/Global/Teasers/Simplicity");
        String phrase = Stream.of(
                        Jsoup.parse(teaser.text("TeaserSummary")).text().split(" ", -1))
                .limit(6)
                .collect(Collectors.joining(" "));
        Site habitat =
                Sites.of(live).owning(live.require("/content/Habitat/Home")).orElseThrow();

        Results found = world.pando
                .search()
                .find(live, Criteria.ALL.where(new Filter.PagesOf(habitat)).text("\"" + phrase + "\""));

        assertThat(Harbour.names(found)).containsExactly("Teasers");
        assertThat(found.hits()).allSatisfy(hit -> {
            assertThat(hit.item().fields()).noneMatch(field -> field.value().contains(phrase));
            assertThat(hit.snippet().text()).contains(phrase);
        });
    }
}
