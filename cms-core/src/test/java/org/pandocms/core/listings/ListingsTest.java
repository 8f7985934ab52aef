package org.pandocms.core.listings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.routing.Visitor;
import org.pandocms.core.testing.World;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ListingsTest {
    @RegisterExtension
    final World world = new World();

    private final Visitor visitor = new Visitor(world);
    private ItemId site;

    @BeforeEach
    void plant() {
        world.page("/content/Home");
        site = Visitor.site(world, "Main", "/content/Home");
    }

    @Test
    void theSitemapListsWhatVisitorsCanFindWithItsTranslations() throws Exception {
        world.set(world.page("/content/Home/Q&A"), DA, "Title", "Svar");
        world.page("/content/Home/Thanks", "__No index", "1");
        world.page("/content/Home/Members", "__Security", "ar|Everyone|pe|-item:read|");
        world.pages("/content/Home/*", "/content/Home/Lost", "/content/Home/Shop");
        world.folder("/content/Home/Data");
        world.set(site, "Not Found Page", "/content/Home/Lost");
        Visitor.site(world, "Shop", "/content/Home/Shop", "Host", "shop.example.org");

        String sitemap = visitor.afterPublishing().get("/sitemap.xml");

        assertThat(select(sitemap, "//loc"))
                .containsExactly("http://localhost/", "http://localhost/da/q%26a", "http://localhost/q%26a");
        assertThat(select(sitemap, "//url[3]/*/@hreflang")).containsExactly("en", "da");
        assertThat(select(sitemap, "//url[1]/lastmod")).containsExactly("2025-03-01T12:00:00Z");
        assertThat(visitor.get("/sitemap-1.xml")).isEqualTo("404");
    }

    @Test
    void aLargeSitemapComesInFiles() throws Exception {
        world.commit(new Batch(IntStream.range(0, Sitemap.PER_FILE)
                .mapToObj(i -> new CreateItem("/content/Home", "p" + i, "/templates/Page", EN, Map.of()))
                .toList()));

        assertThat(select(visitor.afterPublishing().get("/sitemap.xml"), "//sitemap/loc"))
                .containsExactly("http://localhost/sitemap-1.xml", "http://localhost/sitemap-2.xml");
        assertThat(select(visitor.get("/sitemap-2.xml"), "//loc")).hasSize(1);
    }

    @Test
    void robotsNamesTheSitemapOfEachSiteOnTheHost() {
        world.page("/content/Shop");
        Visitor.site(world, "Shop", "/content/Shop", "Folder", "shop");
        Visitor.site(world, "Far", "/content/Shop", "Host", "far.example.org");
        world.set(site, "Robots", "User-agent: *\nDisallow: /cart");

        assertThat(visitor.afterPublishing().get("/robots.txt")).isEqualTo("""
                User-agent: *
                Disallow: /cart

                Sitemap: http://localhost/sitemap.xml
                Sitemap: http://localhost/shop/sitemap.xml
                """);
    }

    @Test
    void aFeedHasTheLatestFirstAndKeepsTextAsText() throws Exception {
        ItemId old = world.page("/content/Home/Old", "Title", "]]> <b> & \u0007");
        world.clock.advance(Duration.ofDays(1));
        world.page("/content/Home/New", "Body", "<p><a href=\"~/link.aspx?_id=" + old + "\">Before</a></p>");
        world.create(
                "/system/Sites/Main/News", SystemIds.FEED_TEMPLATE.toString(), "Query", "*", "Summary Field", "Body");

        String feed = visitor.afterPublishing().get("/news.xml");

        assertThat(select(feed, "//item/title")).containsExactly("New", "]]> <b> & ");
        assertThat(select(feed, "//item/description"))
                .containsExactly("<p><a href=\"http://localhost/old\">Before</a></p>");
        assertThat(select(feed, "//item[2]/pubDate")).containsExactly("Sat, 1 Mar 2025 12:00:00 GMT");
        assertThat(select(visitor.get("/da/news.xml"), "//item")).isEmpty();
    }

    private static List<String> select(String xml, String path) throws Exception {
        var document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)));
        var nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
