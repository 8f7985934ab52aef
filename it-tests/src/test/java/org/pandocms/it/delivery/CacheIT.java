package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;

class CacheIT extends ProbeJourney {
    @Test
    void aHitIsTheSameBytesCompressedOrNotAndAnswersHeadAndETags() throws IOException {
        set(home, "Body", "<p>" + "leaf ".repeat(500) + "</p>");
        show(use("Body", ""));
        Api.Answer first = live("/?utm_source=a").ok();
        Api.Answer second = live("/?utm_source=b&fbclid=c&sample").ok();
        Api.Answer zipped = visitor().withHeader("Accept-Encoding", "br, gzip").page(host + "/");
        Api.Answer head = visitor().send("HEAD", host + "/", new byte[0]);
        Api.Answer known =
                visitor().withHeader("If-None-Match", first.header("ETag")).page(host + "/");

        assertThat(Stream.of(first, second, zipped, head, known)
                        .map(answer -> answer.status() + " " + answer.header("Pando-Cache")))
                .containsExactly("200 miss", "200 hit", "200 hit", "200 hit", "304 hit");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(zipped.bytes())).readAllBytes())
                .isEqualTo(first.bytes())
                .isEqualTo(second.bytes());
        assertThat(zipped.header("Vary")).isEqualTo("Accept-Encoding");
        assertThat(visitor()
                        .withHeader("Accept-Encoding", "gzip;q=0")
                        .page(host + "/")
                        .bytes())
                .isEqualTo(first.bytes());
        assertThat(head.header("Content-Length")).isEqualTo(String.valueOf(first.bytes().length));
        assertThat(second.header("Pando-Release")).isEqualTo(first.header("Pando-Release"));
        assertThat(second.header("Set-Cookie")).isEmpty();
        assertThat(admin().page(host + "/").header("Pando-Cache")).isEqualTo("miss");
        assertThat(live("/?pando%5Fmode=preview").status()).isEqualTo(401);
    }

    @Test
    void publishingOneFieldDropsOnlyThePagesThatReadIt() {
        for (String page : List.of("A", "B")) {
            create(
                    home + "/" + page,
                    TEMPLATE,
                    "Title",
                    page,
                    "Body",
                    "old",
                    "__Renderings",
                    layout(use("Menu", ""), use("Body", "")));
        }
        show(use("Menu", ""));
        assertThat(outcomes()).containsOnly("miss");
        long release = Long.parseLong(live("/").header("Pando-Release"));

        set(home + "/A", "Body", "new");
        publish(home + "/A");
        assertThat(outcomes()).containsExactly("hit", "miss", "hit");
        assertThat(live("/b").header("Pando-Release")).isEqualTo(String.valueOf(release + 1));

        set(home + "/A", "Title", "Alder");
        publish(home + "/A");
        assertThat(outcomes()).containsOnly("miss");
        assertThat(live("/b").html().select("nav a").eachText()).containsExactly("Alder", "B");
        assertThat(live("/b").html().select("nav .current").text()).isEqualTo("B");

        set(home + "/B", "__Security", "au|extranet\\Anonymous|pe|-item:read|");
        assertThat(live("/b").status()).isEqualTo(404);
        assertThat(live("/").html().select("nav a").eachText()).containsExactly("Alder");
    }

    private List<String> outcomes() {
        return Stream.of("/", "/a", "/b")
                .map(path -> live(path).ok().header("Pando-Cache"))
                .toList();
    }

    @Test
    void aComponentIsSharedByPagesAndAModelWithoutALifetimeIsAHole() {
        String kept = use("Kept Count", create(folder + "/Data", TEMPLATE, "Title", "Oak"));
        create(home + "/Other", TEMPLATE, "__Renderings", layout(kept));
        show(kept, use("Live Count", ""));
        Document first = live("/").html();
        Document second = live("/").html();

        assertThat(second.select(".live").text())
                .isNotEqualTo(first.select(".live").text());
        assertThat(List.of(second, live("/other").html()))
                .allSatisfy(page -> assertThat(page.select(".kept").text())
                        .isEqualTo(first.select(".kept").text()));

        set(folder + "/Data", "Title", "Elm");
        publish(folder + "/Data");
        assertThat(live("/other").html().select(".kept").text()).startsWith("Elm");
    }

    @Test
    void whatAViewAsksOfTheRequestSplitsItsPageAndDiceKeepItOut() {
        create(home + "/Game", TEMPLATE, "__Renderings", layout(use("Dice", "")));
        show(use("Asking", ""));
        Api dark = visitor().withHeader("Cookie", "_ga=1; shade=dark");

        assertThat(Stream.of(
                                live("/?page=2&page=3"),
                                live("/?page=%3C"),
                                dark.page(host + "/?page=2"),
                                live("/?x=1&page=2"),
                                dark.page(host + "/?page=2"))
                        .map(answer -> answer.header("Pando-Cache") + " "
                                + answer.html().select("#asked").text()))
                .containsExactly("miss 2 null", "miss < null", "miss 2 dark", "hit 2 null", "hit 2 dark");
        assertThat(live("/").header("Vary")).contains("Cookie");
        assertThat(live("/game").text()).isNotEqualTo(live("/game").text());
    }

    @Test
    void eachDeviceGetsItsOwnLayout() {
        String device = create("/layout/Devices/" + name, SYSTEM + "Layout/Device", "Query string", "print=1");
        set(
                home,
                "__Renderings",
                layout(use("Note", ""))
                        .replace(
                                "</d></r>",
                                "</d><d id='" + device + "' l='" + definition("Plain Page") + "'>" + use("Rule", "")
                                        + "</d></r>"));
        publish(folder, site, device);

        assertThat(Stream.of("/", "/?print=1", "/?print=0", "/?print=1")
                        .map(path -> live(path).html().selectFirst("main > *").tagName()))
                .containsExactly("aside", "hr", "aside", "hr");
        admin().send("DELETE", "/-/api/v1/items/" + device, new byte[0]).ok();
        publish(device);
    }

    @Test
    void aForgedHostReachesNobodyElse() {
        visitor().page("http://forged.localhost:81/about").ok();

        assertThat(visitor().page("/about").ok().text()
                        + visitor().page("/about").header("Link")
                        + visitor().page("/sitemap.xml").text())
                .doesNotContain("forged");
    }

    @Test
    void aWarmRenderMakesNoQuery() {
        create(site + "/Statements", SYSTEM + "Routing/Custom Route");
        show();
        List<String> paths = List.of("/", "/about", "/da/cabins", "/journal/one-root");
        String cold = live("/statements").ok().text();
        set(home, "Title", "Counted");
        paths.forEach(path -> admin().page(path).ok());
        live("/statements");
        String warm = live("/statements").text();

        paths.forEach(path ->
                assertThat(admin().page(path).ok().header("Pando-Cache")).isEqualTo("miss"));
        assertThat(live("/statements").text()).isEqualTo(warm).isNotEqualTo(cold);
    }
}
