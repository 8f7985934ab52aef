package org.pandocms.it.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Library;
import org.pandocms.it.harness.Zips;

class LibraryIT extends ContentJourney {

    private static final String HAND_OVER = """
            const [kind, name, text] = arguments, transfer = new DataTransfer();
            transfer.items.add(new File([text], name));
            document.querySelector('.library').dispatchEvent(kind === 'drop'
              ? new DragEvent('drop', {dataTransfer: transfer, bubbles: true})
              : new ClipboardEvent('paste', {clipboardData: transfer, bubbles: true}));
            """;

    @TempDir
    Path files;

    private String file(String name, byte[] bytes) throws IOException {
        Files.createDirectories(files.resolve(name).getParent());
        return Files.write(files.resolve(name), bytes).toString();
    }

    private static Page photo(Page folder, String name, byte[] bytes) {
        return new Page(
                admin(),
                Library.upload(admin(), folder.id(), name, bytes).path("id").asString());
    }

    private static String lookOf(String address) {
        return Library.look(admin().page(address + (address.contains("?") ? "&" : "?") + "pando_mode=preview")
                .ok()
                .bytes());
    }

    /** Drags from near the top left corner to near the middle. */
    private void cropToTheFirstQuarter() {
        WebElement easel = editor.find(".easel");
        int width = easel.getSize().width;
        int height = easel.getSize().height;
        new Actions(browser())
                .moveToElement(easel, 15 - width / 2, 15 - height / 2)
                .clickAndHold()
                .moveToElement(easel, -10, -10)
                .release()
                .perform();
    }

    @Test
    void filesComeByChoiceDropPasteFolderAndZipAndAreTaggedAndFound() throws IOException {
        Page folder = mediaFolder();
        byte[] picture = Library.quarters(642, 400, "png");
        file("Trip/Day/deep.txt", "A heron stood still".getBytes(UTF_8));
        open("media", folder);

        editor.find("#upload-files")
                .sendKeys(file("one.png", picture) + "\n" + file("two.png", picture) + "\n" + file("run.exe", picture));
        editor.awaitWords(
                "#uploads", "2 files were uploaded. 1 was not.", "the same file is also at", "not allowed here");
        browser().executeScript(HAND_OVER, "drop", "dropped.txt", "Dropped");
        browser().executeScript(HAND_OVER, "paste", "pasted.txt", "Pasted");
        editor.find("#screen [webkitdirectory]").sendKeys(files.resolve("Trip").toString());
        editor.find("#upload-files")
                .sendKeys(file("all.zip", Zips.of(Map.of("Packed/three.png", Library.quarters(8, 8, "png")))));
        confirm();
        awaitChildren(folder, "dropped", "one", "Packed", "pasted", "Trip", "two");
        editor.awaitWords(".library-grid", "Packed");
        Editor.eventually(() -> assertThat(editor.find(".library-tile img").getDomProperty("naturalWidth"))
                .isEqualTo("320"));
        assertAccessible();

        editor.click("[aria-label='Select one']");
        editor.click("[aria-label='Select two']");
        editor.press("Tags");
        write("Add tags", "Spring, lake");
        confirm();
        editor.press("List");
        write("Search names, tags and text", "LAKE");
        Editor.eventually(() -> assertThat(browser().findElements(By.cssSelector(".library-table .filed")))
                .extracting(WebElement::getText)
                .containsExactly("one", "two"));
        write("Search names, tags and text", "heron");
        editor.click(By.xpath("//a[@class='filed'][contains(., 'deep')]"));
        editor.awaitWords("#item-path", "Trip", "Day", "deep");
    }

    @Test
    void aPhotoIsCroppedAsItIsShownWhateverItsOrientationAndThenReplaced() throws IOException {
        Page folder = mediaFolder();
        Page sideways = photo(folder, "sideways.jpg", Library.oriented(Library.quarters(400, 200, "jpg"), 6));
        Page mirrored = photo(folder, "mirrored.jpg", Library.oriented(Library.quarters(400, 200, "jpg"), 2));
        for (Page photo : List.of(sideways, mirrored)) {
            open("media", photo);
            editor.press("Crop and turn");
            cropToTheFirstQuarter();
            confirm();
        }
        assertThat(lookOf(sideways.url())).matches("\\d\\dx1\\d\\d BBBB");
        assertThat(lookOf(mirrored.url())).matches("1\\d\\dx\\d\\d GGGG");

        editor.find("#replace-file").sendKeys(file("new.png", Library.quarters(60, 40, "png")));
        confirm();
        editor.awaitWords(".file-facts", "image/png", "60 × 40");
        editor.press("Crop and turn");
        editor.click("[aria-label='Turn right']");
        editor.click("[aria-label='Flip left to right']");
        editor.press("Focal point");
        editor.find(".crop-box").sendKeys(Keys.ARROW_RIGHT);
        assertAccessible();
        confirm();
        assertThat(lookOf(mirrored.url())).isEqualTo("40x60 RBGY");
        assertThat(mirrored.value("Focal Point")).isEqualTo("0.51,0.5");
    }

    @Test
    void aPictureIsCroppedFromItsChromeAndThePageShowsThatWithoutALoad() {
        Page photo = photo(mediaFolder(), "photo.jpg", Library.quarters(800, 400, "jpg"));
        Page page = page("Title", "Cropped", "Picture", "<image mediaid=\"" + photo.id() + "\" alt=\"Colours\" />");
        edit(page);
        editor.canvas().run("window.sameLoad = true");
        editor.canvas().click(page.field("Picture"));
        if (!browser().findElements(By.tagName("dialog")).isEmpty()) {
            editor.keys(Keys.ESCAPE);
        }
        editor.canvas().press("button:has([data-icon=crop])");
        cropToTheFirstQuarter();
        confirm();

        Editor.eventually(() -> assertThat(editor.canvas()
                        .<String>with(page.field("Picture"), picture -> picture.getDomProperty("currentSrc")))
                .contains("crop=", "format=webp"));
        assertThat(editor.canvas().run("return window.sameLoad")).isEqualTo(true);
        editor.publish();
        assertThat(Library.look(visitor()
                        .page(visitor()
                                .page(page.url())
                                .html()
                                .select("main img")
                                .attr("src"))
                        .ok()
                        .bytes()))
                .endsWith("RRRR");
        assertThat(lookOf(photo.url())).isEqualTo("800x400 RGBY");
    }

    @Test
    void anOverlayIsDraggedIntoPlaceAndGoesLiveWithItsPage() {
        Page folder = mediaFolder();
        List<String> names = List.of(unique("Back"), unique("Badge"));
        names.forEach(name -> photo(folder, name + ".png", Library.quarters(400, 200, "png")));
        Page type = type("Banner:Image With Overlay");
        Page snippet =
                make("/layout/Renderings", unique("Banner"), "/templates/System/Layout/Renderings/View rendering");
        make(
                make(snippet.id(), "Plain", "/templates/System/Layout/Variant").id(),
                "Part",
                "/templates/System/Layout/Variant Part",
                "Tag",
                "div",
                "FieldName",
                "Banner");
        Page page = page("Title", "Overlay");
        Page banner = page.content(type.path());
        admin().post(
                        "/items/" + page.id() + "/components",
                        Map.of(
                                "rendering",
                                snippet.id(),
                                "placeholder",
                                "main",
                                "datasource",
                                banner.id(),
                                "parameters",
                                Map.of("Variant", "Plain")))
                .ok();
        open(banner);

        editor.click("[data-field=Banner] .value-card");
        for (int part = 0; part < 2; part++) {
            editor.press(part == 0 ? "Choose the picture" : "Choose the overlay");
            editor.find(".media-shelf .search input").sendKeys(names.get(part));
            editor.click(".media-tile[title^='" + names.get(part) + "']");
            confirm();
        }
        WebElement overlay = editor.find(".custom-field img[tabindex]");
        waiting().until(shell -> overlay.getSize().height == 50);
        new Actions(browser()).dragAndDropBy(overlay, 180, 90).perform();
        confirm();
        Editor.eventually(() -> assertThat(banner.value("Banner")).endsWith("|0.5|0.5|0.25"));

        admin().post("/releases", Map.of("items", List.of(page.id()), "related", true))
                .ok();
        Element top = visitor()
                .page(page.url())
                .html()
                .select("main svg[role=img] image")
                .get(1);
        assertThat(Stream.of("x", "y", "width").map(top::attr)).containsExactly("200.0", "100.0", "100.0");
        assertThat(visitor().page(top.attr("href")).status()).isEqualTo(200);
    }
}
