package org.pandocms.it.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.pandocms.it.editor.EditorJourney;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Library;

class PicturesIT extends EditorJourney {

    private static Page upload(String name, byte[] bytes) {
        return new Page(
                admin(),
                Library.upload(admin(), "/media library/Aspen", name, bytes)
                        .path("id")
                        .asString());
    }

    private static Page showing(Page picture) {
        Page page = page(
                "Title",
                "Pictures",
                "Picture",
                "<image mediaid=\"" + picture.id() + "\" />",
                "Body",
                "<p><img src=\"-/media/" + picture.id().replace("-", "") + ".ashx\" width=\"200\" alt=\"\"></p>");
        admin().post("/releases", Map.of("items", List.of(page.id()), "related", true))
                .ok();
        return page;
    }

    @Test
    void aPageOffersSignedSizesInWebpWhoseAddressesChangeWithTheFile() {
        Page picture = upload("wide.jpg", Library.quarters(1000, 500, "jpg"));
        Page page = showing(picture);
        List<Element> shown = visitor().page(page.url()).html().select("main img[srcset]");
        String smallest = shown.get(0).attr("srcset").split(" ", -1)[0];

        assertThat(shown.get(0).attr("srcset").replaceAll("\\S+ (\\d+w),?", "$1"))
                .isEqualTo("320w 640w 1000w");
        assertThat(Stream.of("width", "height").map(shown.get(0)::attr)).containsExactly("1000", "500");
        assertThat(Stream.of("loading", "sizes").map(shown.get(1)::attr))
                .containsExactly("lazy", "(max-width: 200px) 100vw, 200px");
        for (int round = 0; round < 2; round++) {
            Api.Answer webp = visitor().page(smallest).ok();
            assertThat(webp.header("Content-Type")).isEqualTo("image/webp");
            assertThat(webp.header("Cache-Control")).contains("immutable", "s-maxage=0");
            assertThat(visitor()
                            .withHeader("If-None-Match", webp.header("ETag"))
                            .page(smallest)
                            .status())
                    .isEqualTo(304);
        }
        assertThat(Library.look(
                        visitor().page(smallest.replace("w=320", "w=321")).ok().bytes()))
                .isEqualTo("1000x500 RGBY");
        assertThat(Library.look(visitor()
                        .page(admin().get("/media/" + picture.id() + "?w=50&h=50&crop=0,0,0.5,0.5&format=png")
                                .ok()
                                .json()
                                .path("url")
                                .asString())
                        .bytes()))
                .isEqualTo("50x50 RRRR");

        Library.send(admin(), "/media/" + picture.id(), "", "other.jpg", Library.quarters(400, 400, "jpg"))
                .ok();
        assertThat(Library.look(visitor().page(picture.url()).bytes())).startsWith("1000x500");
        picture.published();
        String now =
                visitor().page(page.url()).html().select("main img[srcset]").attr("src");
        assertThat(now).isNotEqualTo(shown.get(0).attr("src"));
        assertThat(Library.look(visitor().page(now).bytes())).startsWith("400x400");
    }

    @Test
    void whatIsUnpublishedOrClosedIsNotServedEvenFromMemory() {
        Page picture = upload("closed.png", Library.quarters(40, 20, "png"));
        String signed = admin().get("/media/" + picture.id() + "?w=20")
                .ok()
                .json()
                .path("url")
                .asString();
        IntConsumer expect = status -> assertThat(Stream.of(picture.url(), signed, picture.url(), signed)
                        .map(address -> visitor().page(address).status()))
                .containsOnly(status);

        expect.accept(404);
        picture.published();
        expect.accept(200);
        picture.set("__Security", "ar|Everyone|pe|-item:read|");
        expect.accept(404);
        picture.set("__Security", "");
        expect.accept(200);
        admin().post("/releases", Map.of("unpublish", List.of(picture.id()))).ok();
        expect.accept(404);
    }

    @Test
    void rangesOfSmallAndLargeFilesAreServed() {
        for (int size : List.of(1_000, 3_000_000)) {
            byte[] bytes = new byte[size];
            new Random(1).nextBytes(bytes);
            String url = upload("film.bin", bytes).published().url();
            String tag = visitor().page(url).ok().header("ETag");
            Function<String, Api.Answer> ask = range -> visitor()
                    .withHeader("Range", range)
                    .withHeader("If-Range", tag)
                    .page(url);

            assertThat(ask.apply("bytes=10-19").bytes()).isEqualTo(Arrays.copyOfRange(bytes, 10, 20));
            assertThat(ask.apply("bytes=-5").bytes()).isEqualTo(Arrays.copyOfRange(bytes, size - 5, size));
            assertThat(ask.apply("bytes=900-").header("Content-Range"))
                    .isEqualTo("bytes 900-" + (size - 1) + "/" + size);
            assertThat(Stream.of("bytes=0-9999999999", "bytes=" + size + "-", "bytes=9-1", "bytes=0-1,5-6", "bytes=-")
                            .map(range -> ask.apply(range).status()))
                    .containsExactly(206, 416, 200, 200, 200);
            assertThat(visitor()
                            .withHeader("Range", "bytes=0-1")
                            .withHeader("If-Range", "\"older\"")
                            .page(url)
                            .bytes())
                    .isEqualTo(bytes);
        }
    }

    @Test
    void anUploadedPageOrSvgRunsNoScriptAndADocumentGivesItsText() {
        String script = "<script>localStorage.ran = 1; document.documentElement.id = 'ran'</script>";
        Page html = upload(
                "page.html",
                ("<html><title>Notes</title><body>Birch bark" + script + "</body></html>").getBytes(UTF_8));
        Page svg = upload("mark.svg", ("<svg xmlns='http://www.w3.org/2000/svg'>" + script + "</svg>").getBytes(UTF_8));

        assertThat(Stream.of("Title", "Extracted Text").map(html::value)).containsExactly("Notes", "Birch bark");
        for (Page file : List.of(html, svg)) {
            browser().get(file.published().url());
            assertThat(browser().executeScript("return origin + ' ' + document.documentElement.id"))
                    .isEqualTo("null ");
        }
    }

    @Test
    void aLimitIsToldInTheLanguageThatIsAskedFor() {
        Api.Answer answer = Library.send(
                admin().withHeader("Accept-Language", "de-DE,de;q=0.9"), "/media", "", "setup.exe", new byte[9]);
        assertThat(answer.status()).isEqualTo(415);
        assertThat(answer.json().path("detail").asString()).contains("nicht erlaubt");
    }
}
