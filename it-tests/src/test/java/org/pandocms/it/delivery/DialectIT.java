package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.pandocms.core.fields.NameValues;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Library;
import tools.jackson.databind.json.JsonMapper;

class DialectIT extends ProbeJourney {
    @Test
    void eachTypeOfFieldShowsInTheElementThatTheViewGivesIt() {
        String about = create(home + "/About", TEMPLATE, "__Renderings", layout());
        String data = create(
                folder + "/Data",
                TEMPLATE,
                "Title",
                "Leaf(tm)",
                "Lines",
                "a\r\n<b>",
                "Price",
                "1234.50",
                "When",
                "20251001T143000Z",
                "On",
                "1",
                "Pages",
                about + "|" + idOf(folder),
                "Pairs",
                "a=1&b=%3C",
                "Link",
                "<link linktype='internal' id='" + about + "' anchor='top' target='_blank'/>");
        create(
                folder + "/Greeting",
                SYSTEM + "Dictionary/Dictionary entry",
                "Key",
                "Probe greeting",
                "Phrase",
                "It's <me>");
        show(use(UUID.randomUUID().toString(), "Fields", "main", data, "Count=4&Extra=x%26y"));

        Document page = live("/").ok().html();
        assertThat(page.select("#fields > *").stream()
                        .map(element -> element.id() + ": "
                                + element.html()
                                        .replaceAll("[\\s\\h]*\\n\\s*", "")
                                        .replace('\u202f', ' ')))
                .contains(
                        "lines: a<br>&lt;b&gt;",
                        "price: 1,234.50",
                        "on: Yes",
                        "list: <li><a href=\"/about\">About</a></li><li>" + name + "</li>",
                        "pairs: <dt>a</dt><dd>1</dd><dt>b</dt><dd>&lt;</dd>",
                        "link: About",
                        "wrapping: <b>Body</b>",
                        "unlinked: <b>Body</b>",
                        "bare: Leaf™",
                        "other: Home",
                        "visitors: Visitors",
                        "phrase: It's &lt;me&gt;",
                        "message: Page 2469.00",
                        "typed: 5 true x&amp;y");
        assertThat(page.select("#when").text())
                .startsWith("October 1, 2025")
                .contains("2:30")
                .endsWith("UTC");
        assertThat(page.select("#wrapping[target=_blank], #link").eachAttr("href"))
                .containsExactly("/about#top", "/about#top");
        assertThat(page.select("#off, #editors, [data-pando-field]")).isEmpty();
        assertThat(page.select("#bare").attr("data-marked")).isEqualTo("Title");
        assertThat(live("/").text()).doesNotContain("<!--pando", "cms:");

        Api.Answer editing = edited("/").ok();
        assertThat(editing.html().select("#editors, #visitors").eachText()).containsExactly("Editors");
        assertThat(editing.html().select("#lines, #bare").eachAttr("data-pando-field"))
                .singleElement()
                .asString()
                .startsWith(data + "/");
        assertThat(editing.text())
                .containsPattern(
                        "(?s)<!--pando:frame " + data
                                + "( [0-9a-f-]{36}){2} --><div data-pando-component=\"[0-9a-f-]{36}\" id=\"fields\">.*</div><!--/pando:frame-->");
    }

    @Test
    void anAuthorTypesIntoTheStoredTextWhateverAnExtensionMakesOfIt() {
        set(home, "Title", "Leaf(tm)");
        show();

        assertThat(live("/").html().select("h1").text()).isEqualTo("Leaf™");
        assertThat(edited("/").html().select("h1").text()).isEqualTo("Leaf(tm)");
    }

    @Test
    void textStaysTextInElementsAttributesAddressesAndJson() {
        String text = "\"'></script><!--<script>&amp; ${1+1} [[${2}]] æ/؟&x=#";
        show(use("Texts", create(folder + "/Data", TEMPLATE, "Title", text, "Lines", " Java\tScript:alert(1)")));

        Document page = live("/").ok().html();
        assertThat(List.of(page.select("#text").text(), page.select("#text").attr("title")))
                .containsOnly(text);
        assertThat(NameValues.parse(
                        URI.create(page.select("#query").attr("href")).getRawQuery()))
                .isEqualTo(Map.of("q", text));
        assertThat(page.select("#raw").hasAttr("href")).isFalse();
        assertThat(JsonMapper.shared().readValue(page.selectFirst("main script").data(), Object.class))
                .isEqualTo(Map.of("@type", "Thing", "name", text));
    }

    @Test
    void assetsComeOnceAndInOrderUnderAFingerprint() {
        show(use("Box", ""), use("Note", ""), use("Box", ""), use("Note", ""));

        Document page = live("/").ok().html();
        List<String> urls = page.select("link, script").stream()
                .map(element -> element.attr("href") + element.attr("src"))
                .toList();
        assertThat(urls)
                .allMatch(url -> url.matches("/-/themes/probe/[0-9a-f]{12}/.*"))
                .map(url -> url.split("/", 6)[5])
                .containsExactly("assets/base.css", "assets/shared.js", "components/note/note.css", "assets/probe.css");
        assertThat(page.select("head script[defer]")).hasSize(1);

        Api.Answer relative = visitor()
                .page(URI.create(urls.get(0)).resolve("dot.svg").toString())
                .ok();
        assertThat(relative.header("Cache-Control")).contains("immutable");
        assertThat(relative.header("Content-Type")).startsWith("image/svg+xml");
        assertThat(visitor().page("/-/themes/probe/former/assets/base.css").ok().header("Cache-Control"))
                .isEqualTo("no-cache");
        assertThat(Stream.of("components/note/note.html", "theme.properties", "assets", "assets/..%2Ftheme.properties")
                        .map(path -> visitor().page("/-/themes/probe/x/" + path).status()))
                .containsOnly(404);
    }

    @Test
    void aThemeOverridesAndWrapsWhatItExtendsAndAViewMayOpenOneNameTwice() {
        String box = UUID.randomUUID().toString();
        show(
                use(UUID.randomUUID().toString(), "Note", "/main/cell-{" + box + "}-1", "", "Variant=Loud"),
                use(UUID.randomUUID().toString(), "Note", "/main/cell-{" + box + "}-0", "", ""),
                use(box, "Box", "main", "", ""));

        Document page = live("/").ok().html();
        assertThat(page.select("section > div:first-child > aside > p.plain, section > div:last-child > strong")
                        .eachText())
                .containsExactly("Home", "Home");
        assertThat(page.select("main").text()).isEqualTo("Home Home");
    }

    @Test
    void aSitesPolicyGoesWithItsPagesAndPreviews() {
        set(site, "Content Security Policy", "default-src 'self';\r\nframe-ancestors 'none'\r\nSet-Cookie: a=b");
        show();

        assertThat(live("/").header("Content-Security-Policy"))
                .isEqualTo("default-src 'self'; frame-ancestors 'none'; Set-Cookie: a=b");
        assertThat(live("/").header("Set-Cookie")).isEmpty();
        assertThat(admin().page(host + "/?pando_mode=preview").header("Content-Security-Policy"))
                .startsWith("frame-ancestors 'self'; default-src 'self';")
                .doesNotContain("none");
        assertThat(edited("/").header("Content-Security-Policy"))
                .startsWith("frame-ancestors 'self'; default-src 'self';")
                .contains("script-src 'self' " + host + "/-/editor/;");
    }

    @Test
    void aViewAsksForAPicturesSizeOrShape() {
        String picture = Library.upload(
                        admin(), "/media library/Aspen", name + ".png", Library.quarters(400, 200, "png"))
                .path("id")
                .asString();
        publish(picture);
        show(use(
                "Fields",
                create(folder + "/Data", TEMPLATE, "Price", "1", "Photo", "<image mediaid='" + picture + "' />")));

        assertThat(live("/").ok().html().select("#square, #low"))
                .extracting(img -> img.attr("width") + " "
                        + Library.look(live(img.attr("src")).ok().bytes()))
                .containsExactly("60 60x60 RGBY", "100 100x50 RGBY");
    }
}
