package org.pandocms.core.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;
import org.pandocms.core.urls.UrlPaths;

class SitesTest {
    private static final ServerAddress LOCAL = new ServerAddress("http", "localhost", 8080);

    @RegisterExtension
    final World world = new World();

    private final ItemId home = world.page("/content/Home");

    @Test
    void theMostSpecificSiteAnswers() {
        site("Any", "*", "", "");
        site("Wild", "*.example.org", "", "");
        site("Exact", "other.org|Shop.example.org", "", "");
        site("Folder", "shop.example.org", "", "/outlet");
        site("Port", "*", "9090", "");

        assertThat(answering("elsewhere.org", 80)).isEqualTo("Any");
        assertThat(answering("notexample.org", 80)).isEqualTo("Any");
        assertThat(answering("blog.example.org", 80)).isEqualTo("Wild");
        assertThat(answering("SHOP.example.org", 80)).isEqualTo("Exact");
        assertThat(answering("shop.example.org", 80, "Outlet", "saws")).isEqualTo("Folder");
        assertThat(answering("elsewhere.org", 9090)).isEqualTo("Port");
    }

    @Test
    void everyPageHasAnAddressThatLeadsBackToIt() {
        site("Any", "*", "", "");
        var paths = new ArrayList<String>();
        List<ItemId> pages = Stream.of("About Us", "Our team", "Our-team", "C++ & 100%", "Blåbær 木", "v1.2", "a;b#c")
                .map(name -> world.page("/content/Home/" + name))
                .toList();
        Site site = Sites.of(world.draft()).all().get(0);

        for (ItemId page : pages) {
            paths.add(site.pathOf(world.draft().require(page)));
            assertThat(site.itemAt(
                                    world.draft(),
                                    UrlPaths.segments(paths.get(paths.size() - 1))
                                            .orElseThrow())
                            .filter(site::serves)
                            .map(Item::id))
                    .contains(page);
        }

        assertThat(paths).startsWith("/about-us", "/our%20team", "/our-team", "/c%2B%2B-%26-100%25");
    }

    @Test
    void onlyPagesThatExistInTheLanguageAreServed() {
        site("Any", "*", "", "");
        world.set(world.page("/content/Home/About"), World.DA, "Title", "Om");
        world.page("/content/Home/English");
        world.folder("/content/Home/Data");
        Site site = Sites.of(world.draft()).all().get(0);

        assertThat(site.itemAt(world.draft(), List.of("DA", "about"))
                        .filter(site::serves)
                        .map(page -> page.text("Title")))
                .contains("Om");
        assertThat(site.itemAt(world.draft(), List.of("da", "english")).filter(site::serves))
                .isEmpty();
        assertThat(site.itemAt(world.draft(), List.of("data")).filter(site::serves))
                .isEmpty();
    }

    @Test
    void linkFieldsBecomeAddressesAndScriptDoesNot() {
        site("Any", "*", "", "");
        ItemId about = world.page("/content/Home/About");
        ItemId shop = world.page("/content/Shop");
        world.create(
                "/system/Sites/Shop",
                SystemIds.SITE_TEMPLATE.toString(),
                "Host",
                "shop.localhost",
                "Start Item",
                shop.braced());
        var links = new Links(world.draft(), Sites.of(world.draft()).all().get(0), LOCAL, "", "");
        Function<String, Optional<String>> href =
                attributes -> links.to(ElementValue.parse("<link " + attributes + " />"));

        assertThat(href.apply("linktype='internal' id='" + about.braced() + "' querystring='a=1&amp;b=2' anchor='top'"))
                .contains("/about?a=1&b=2#top");
        assertThat(href.apply("linktype='internal' url='/Home/About.aspx'")).contains("/about");
        assertThat(href.apply("linktype='internal' id='" + shop.braced() + "'"))
                .contains("http://shop.localhost:8080/");
        assertThat(new Links(world.draft(), links.site(), LOCAL, "", "?draft")
                        .to(ElementValue.parse("<link linktype='internal' url='/Home' querystring='a=1' />")))
                .contains("/?draft&a=1");
        assertThat(href.apply("linktype='mailto' url='a@example.org'")).contains("mailto:a@example.org");
        assertThat(href.apply("linktype='internal' id='" + ItemId.random() + "'"))
                .isEmpty();
        assertThat(href.apply("linktype='external' url='JavaScript:run()'")).isEmpty();
        assertThat(href.apply("linktype='javascript' url='run()'")).isEmpty();
    }

    private void site(String name, String host, String port, String folder) {
        world.create(
                "/system/Sites/" + name,
                SystemIds.SITE_TEMPLATE.toString(),
                "Host",
                host,
                "Port",
                port,
                "Folder",
                folder,
                "Start Item",
                home.braced(),
                "Languages",
                "en|da");
    }

    private String answering(String host, int port, String... segments) {
        return Sites.of(world.draft())
                .answering(new ServerAddress("http", host, port), List.of(segments))
                .orElseThrow()
                .name();
    }
}
