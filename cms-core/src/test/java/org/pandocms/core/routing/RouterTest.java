package org.pandocms.core.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;

import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class RouterTest {
    @RegisterExtension
    final World world = new World();

    private final Visitor visitor = new Visitor(world);
    private ItemId site;

    @BeforeEach
    void plant() {
        world.pages("/content/Home", "/content/Home/About Us", "/content/Home/About Us/Team");
        world.set(world.id("/templates/Page/__Standard Values"), "__Enable item fallback", "1");
        site = Visitor.site(world, "Main", "/content/Home");
    }

    @Test
    void everySpellingNamesOneCanonicalAddress() {
        assertThat(visitor.afterPublishing().getAll("/about-us", "/About%20Us/", "/EN/about-us"))
                .containsOnly("200 About Us /about-us");

        world.set(site, "Always Prefix Language", "1", "Host", "www.example.org|*");

        assertThat(visitor.afterPublishing().getAll("/", "/da/about-us"))
                .containsExactly(
                        "200 Home http://www.example.org/en", "200 About Us http://www.example.org/da/about-us");
    }

    @ParameterizedTest
    @ValueSource(strings = {"da", "en", "pando", "-"})
    void aPageNamedLikeALanguageOrTheSystemHasAnAddressThatLeadsToIt(String name) {
        world.page("/content/Home/" + name);

        assertThat(visitor.afterPublishing().get("/en/" + name)).isEqualTo("200 " + name + " /en/" + name);
    }

    @Test
    void displayNamesMakeAddressesInEachLanguageAndOldOnesStillLead() {
        world.set(site, "Use Display Names", "1");
        world.set(world.id("/content/Home/About Us"), DA, "__Display name", "Om os / Hvem?");
        world.clock.advance(Duration.ofDays(1));
        world.set(world.page("/content/Home/Twin"), DA, "__Display name", "Om os hvem");
        world.page("/content/Home/Thief", "__Display name", "About us");
        assertThat(visitor.afterPublishing().getAll("/da/om-os-hvem/team", "/da/about-us", "/da/twin", "/thief"))
                .containsExactly(
                        "200 Team /da/om-os-hvem/team",
                        "200 About Us /da/om-os-hvem",
                        "200 Twin /da/twin",
                        "200 Thief /thief");

        world.commit(new DeleteItem("/content/Home/Twin", OnLinks.LEAVE));
        world.set(world.id("/content/Home/About Us"), DA, "__Display name", "Blåbær");

        assertThat(visitor.afterPublishing().get("/da/om-os-hvem/team")).isEqualTo("301 /da/bl%C3%A5b%C3%A6r/team");
    }

    @Test
    void aRenameOrAMoveLeavesOneRedirectForThePageAndItsDescendants() {
        world.page("/content/Home/Offers");
        visitor.afterPublishing();
        world.commit(new RenameItem("/content/Home/About Us", "Never live"));
        world.commit(new RenameItem("/content/Home/Never live", "Company"));
        assertThat(visitor.get("/about-us")).startsWith("200");
        visitor.afterPublishing();
        world.move(world.id("/content/Home/Company"), world.id("/content/Home/Offers"));
        world.page("/content/Home/About Us");

        assertThat(visitor.afterPublishing()
                        .getAll("/company", "/about-us/team", "/da/company/team", "/about-us", "/never-live"))
                .containsExactly(
                        "301 /offers/company",
                        "301 /offers/company/team",
                        "301 /da/offers/company/team",
                        "200 About Us /about-us",
                        "404");
    }

    @Test
    void renamingBackLeavesNoLoopAndAClosedOrRemovedPageNoRedirect() {
        world.page("/content/Home/Offers");
        visitor.afterPublishing();
        world.commit(new RenameItem("/content/Home/Offers", "Deals"));
        visitor.afterPublishing();
        world.commit(new RenameItem("/content/Home/Deals", "Offers"));
        assertThat(visitor.afterPublishing().getAll("/offers", "/deals"))
                .containsExactly("200 Offers /offers", "301 /offers");

        world.set(world.id("/content/Home/Offers"), "__Security", "ar|Everyone|pe|-item:read|");
        assertThat(visitor.getAll("/offers", "/deals")).containsOnly("404");
        world.set(world.id("/content/Home/Offers"), "__Security", null);
        world.commit(new DeleteItem("/content/Home/Offers", OnLinks.LEAVE));
        assertThat(visitor.afterPublishing().getAll("/offers", "/deals")).containsOnly("404");
    }

    @Test
    void formerAddressesAreFoundOnMariaDbToo() {
        try (var other = new World(TestDatabase.MARIADB.create())) {
            var guest = new Visitor(other);
            other.template("Page", "Title");
            other.standardValues("Page", "__Renderings", World.EMPTY_LAYOUT);
            other.pages("/content/Home", "/content/Home/Café", "/content/Home/Shop");
            Visitor.site(other, "Main", "/content/Home");
            guest.afterPublishing();
            other.commit(new RenameItem("/content/Home/Café", "Bar"));
            guest.afterPublishing();
            other.commit(new RenameItem("/content/Home/Shop", "Café"));
            guest.afterPublishing();
            other.commit(new RenameItem("/content/Home/Café", "Store"));
            other.set(other.id("/content/Home/Bar"), "__Alternative URLs", "/pub");

            assertThat(guest.afterPublishing().getAll("/caf%C3%A9", "/cafe", "/shop", "/pub"))
                    .containsExactly("301 /store", "404", "301 /store", "301 /bar");
        }
    }

    @Test
    void aPageThatMovesToAnotherSiteIsFollowedToItsHost() {
        world.page("/content/Shop");
        Visitor.site(world, "Shop", "/content/Shop", "Host", "shop.example.org", "Folder", "/store");
        visitor.afterPublishing();

        world.move(world.id("/content/Home/About Us"), world.id("/content/Shop"));

        assertThat(visitor.afterPublishing().get("/about-us/team"))
                .isEqualTo("301 http://shop.example.org/store/about-us/team");
    }

    @Test
    void anAliasShowsAPageAndSendsOnToAnythingElseOnItsOwnSiteOnly() {
        world.page("/content/Shop");
        Visitor.site(world, "Shop", "/content/Shop", "Host", "shop.example.org");
        part("Us", SystemIds.ALIAS_TEMPLATE, "Link", linkTo("/content/Home/About Us"));
        part("Deep", SystemIds.ALIAS_TEMPLATE, "Address", "/go/Shop", "Link", linkTo("/content/Shop"));
        part("Out", SystemIds.ALIAS_TEMPLATE, "Link", "<link linktype='external' url='https://example.com/?a=1'/>");
        part("Bad", SystemIds.ALIAS_TEMPLATE, "Link", "<link linktype='external' url='javascript:run()'/>");

        assertThat(visitor.afterPublishing()
                        .getAll("/us", "/da/US", "/go/shop", "/out", "/bad", "http://shop.example.org/us"))
                .containsExactly(
                        "200 About Us /about-us",
                        "200 About Us /da/about-us",
                        "302 http://shop.example.org/",
                        "302 https://example.com/?a=1",
                        "404",
                        "404");
    }

    @Test
    void alternativeAddressesLeadToThePageWhileItListsThem() {
        ItemId team = world.id("/content/Home/About Us/Team");
        world.set(team, "__Alternative URLs", "people\r\nhttps://old.example.org/Staff/List.aspx?x=1");
        assertThat(visitor.afterPublishing().getAll("/people", "/staff/list.aspx"))
                .containsOnly("301 /about-us/team");

        world.set(team, "__Alternative URLs", "people");

        assertThat(visitor.afterPublishing().getAll("/da/people", "/staff/list.aspx"))
                .containsExactly("301 /da/about-us/team", "404");
    }

    @Test
    void redirectItemsAndMapsMakeOneRedirectAndLoopsEnd() {
        world.create(
                "/content/Home/Old", SystemIds.REDIRECT_TEMPLATE.toString(), "Link", linkTo("/content/Home/About Us"));
        ItemId ping = world.create("/content/Home/Ping", SystemIds.REDIRECT_TEMPLATE.toString());
        world.create(
                "/content/Home/Pong", SystemIds.REDIRECT_TEMPLATE.toString(), "Link", linkTo("/content/Home/Ping"));
        world.set(ping, "Link", linkTo("/content/Home/Pong"));
        part("Map", SystemIds.REDIRECT_MAP_TEMPLATE, "Redirects", """
                # The old site
                /older /old
                /soon /older 302
                /index.php /
                /index.php?id=3 /about-us/team#top
                /blog/* /$1
                ^/(\\d{4})/(.+)\\.html$ https://archive.example.org/$2?year=$1
                /About-Us /about-us
                /grow/* /grow/more/$1""");

        assertThat(visitor.afterPublishing()
                        .getAll(
                                "/index.php?id=3&x",
                                "/index.php?id=4",
                                "/2019/Bl%C3%A5.html",
                                "/blog/%2Fexample.com",
                                "/about-us",
                                "/ping",
                                "/grow/x"))
                .containsExactly(
                        "301 /about-us/team#top",
                        "301 /",
                        "301 https://archive.example.org/Bl%C3%A5?year=2019",
                        "301 /example.com",
                        "200 About Us /about-us",
                        "404",
                        "404");
        world.set(world.id("/system/Sites/Main/Map"), "Redirects", "/older /old\n/soon /older 302");
        assertThat(visitor.afterPublishing().getAll("/older", "/soon"))
                .containsExactly("301 /about-us", "302 /about-us");
    }

    @Test
    void aWildcardTakesAnySegmentThatNoPageHas() {
        world.pages("/content/Home/About Us/*", "/content/Home/About Us/*/*", "/content/Home/About Us/*/Reviews");

        assertThat(visitor.afterPublishing()
                        .getAll(
                                "/about-us/team",
                                "/about-us/Ann%20B",
                                "/about-us/team/reviews",
                                "/about-us/a/b",
                                "/about-us/a/b/c"))
                .containsExactly(
                        "200 Team /about-us/team",
                        "200 * /about-us/ann-b [Ann B]",
                        "200 Reviews /about-us/team/reviews [team]",
                        "200 * /about-us/a/b [a, b]",
                        "404");
    }

    @Test
    void aRouteGivesItemsAddressesAndLinksComeFromIt() {
        world.template("Product", "Category:Droplink:Shared", "Sku");
        Stream.of("/content/Catalogue", "/content/Catalogue/Hand Tools").forEach(world::folder);
        world.create(
                "/content/Catalogue/Big Axe",
                "/templates/Product",
                "Category",
                "/content/Catalogue/Hand Tools",
                "Sku",
                "A/1");
        world.create("/content/Catalogue/No Sku", "/templates/Product", "Category", "/content/Catalogue/Hand Tools");
        ItemId frame = world.page("/content/Home/Product");
        part(
                "Products",
                SystemIds.ROUTE_TEMPLATE,
                "Pattern",
                "products/{category}/{name}/{sku}",
                "Page",
                frame.braced(),
                "Root",
                "/content/Catalogue",
                "Template",
                "/templates/Product");
        String path = "/products/hand-tools/big-axe/a-1";

        assertThat(visitor.afterPublishing().getAll(path, "/da" + path, "/products/hand-tools/big-axe/a-2"))
                .containsExactly("200 Big Axe " + path, "404", "404");
        assertThat(((Answer.Page) visitor.answer(path).orElseThrow()).frame().id())
                .isEqualTo(frame);
        ItemId products = world.page("/content/Home/Products");
        world.publish(products);
        ContentReader live = world.visitor();
        Item shown = ((Answer.Page) visitor.answer(path).orElseThrow()).item();
        assertThat(SiteParts.of(live, Sites.of(live).all().get(0)).lineOf(shown))
                .startsWith(shown.id(), products, world.id("/content/Home"));
        var links = new Links(live, Sites.of(live).all().get(0), new ServerAddress("http", "localhost", 80), "", "");
        assertThat(links.to(live.require("/content/Catalogue/Big Axe"))).contains(path);
        assertThat(links.to(live.require("/content/Catalogue/No Sku"))).isEmpty();
        assertThat(Sites.of(live).urlOf(live.require("/content/Catalogue/Big Axe"), links.address()))
                .contains("http://localhost" + path);

        world.set(world.id("/content/Catalogue/Big Axe"), "__Security", "ar|Everyone|pe|-item:read|");
        assertThat(visitor.get(path)).isEqualTo("404");
    }

    @Test
    void aLanguageThatTheSiteLacksLeadsToItsDefault() {
        world.set(site, "Languages", "en");

        assertThat(visitor.afterPublishing().getAll("/da/about-us", "/da", "/sv/about-us"))
                .containsExactly("302 /about-us", "302 /", "404");
    }

    private void part(String name, ItemId template, String... fields) {
        world.create("/system/Sites/Main/" + name, template.toString(), fields);
    }

    private String linkTo(String path) {
        return "<link linktype='internal' id='" + world.id(path).braced() + "'/>";
    }
}
