package org.pandocms.it.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Library;
import org.pandocms.it.harness.OwnServer;
import org.pandocms.it.harness.Running;
import org.pandocms.it.harness.Zips;

/** From an empty model to 200 products on a live page, in the browser alone, on a server that runs for development. */
@Tag("slow")
class ProductsIT extends ContentJourney {

    private static final int PRODUCTS = 200;

    private final Path folder = Checkout.freshFolder("products");
    private final URI server = OwnServer.freeAddress();

    private void go(String address, String heading) {
        browser().get(server + address);
        awaitOpen(heading);
    }

    @Test
    void aNewUserModelsAProductLoadsASpreadsheetWithPicturesAndShowsThemOnAPage() throws IOException {
        assertThat(Launcher.run("new", "theme", "shop", "--data", folder.resolve("data"))
                        .exitCode())
                .isZero();
        ProcessBuilder start =
                Launcher.command("start", "--dev", "--port", server.getPort(), "--data", folder.resolve("data"));
        start.environment().put("PANDO_ADMIN_PASSWORD", OwnServer.PASSWORD);
        try (var running = new Running(start)) {
            running.awaitOutput("Pando is ready");
            browser().get(server + "/pando/content?item=/templates/Aspen");
            editor.signIn("admin", OwnServer.PASSWORD);
            model();
            uploadPictures();
            load();
            show();

            List<Element> shown = new Api(server).page("/about").ok().html().select(".products article");
            assertThat(shown).hasSize(PRODUCTS);
            assertThat(shown.get(6).text()).isEqualTo("Chair 107 1,107.50");
            assertThat(Library.look(new Api(server)
                            .page(shown.get(6).select("img").attr("src"))
                            .ok()
                            .bytes()))
                    .isEqualTo("214x100 RGBY");
        }
    }

    private void model() {
        awaitOpen("Aspen");
        editor.click("#insert");
        write("Name", "Product");
        confirm();
        awaitOpen("Product");
        write("Field name", "Title" + Keys.ENTER);
        editor.keys("Price", Keys.TAB, "Number");
        editor.press("Add a field");
        editor.keys("Photo", Keys.TAB, "Image");
        editor.press("Save content type");
        editor.awaitWords("#toast", "Product is saved.");
        editor.find(".builder-bar[hidden]");

        editor.press("Make a starter");
        editor.awaitWords("#item-path", "Branches");
        editor.command("New component");
        write("Name", "Products");
        confirm();
        editor.awaitWords("#made", "components/products/products.html");

        go("/pando/content?item=/system/Sites/Aspen", "Aspen");
        editor.fill("Theme", "shop");
        editor.publish();
    }

    private void uploadPictures() throws IOException {
        Path zip = Files.write(
                folder.resolve("photos.zip"),
                Zips.of(IntStream.rangeClosed(101, 100 + PRODUCTS)
                        .boxed()
                        .collect(Collectors.toMap(
                                each -> "Chairs/chair-" + each + ".jpg",
                                each -> Library.quarters(2 * each, 100, "jpg")))));
        go("/pando/media?item=/media library/Aspen", "Aspen");
        editor.find("#upload-files").sendKeys(zip.toString());
        confirm();
        editor.awaitWords("#uploads", PRODUCTS + " files were uploaded.");
    }

    private void load() throws IOException {
        Path table = Files.writeString(
                folder.resolve("products.csv"),
                "\uFEFFSpring catalogue;;\r\n\r\nTitle;Price;Photo\r\n"
                        + IntStream.rangeClosed(101, 100 + PRODUCTS)
                                .mapToObj(each -> "Chair %1$d;1.%1$d,50;chair-%1$d.jpg\r\n".formatted(each))
                                .collect(Collectors.joining()));
        browser().get(server + "/pando/content?item=/content/Aspen/Shared");
        editor.find("#screen h1");
        editor.click("#insert");
        editor.press("Another type");
        editor.find("dialog:last-of-type .item-browser input").sendKeys("Products");
        editor.click(By.xpath("//dialog//button[@class='name'][starts-with(., 'Products')]"));
        confirm();
        write("Name", "Chairs");
        confirm();
        awaitOpen("Chairs");
        menu("Load from a spreadsheet");
        editor.awaitWords("#screen .value-card", "Product");
        editor.find("#screen input[type=file]").sendKeys(table.toString());
        editor.awaitWords(".bulk-preview", PRODUCTS + " new items");
        editor.press("Apply");
        editor.awaitWords("#toast", PRODUCTS + " new items");
    }

    private void show() {
        go("/pando/content?item=/content/Aspen/Home/About", "About");
        editor.click("#edit-on-page");
        editor.awaitEditable();
        editor.select("Rich Text");
        editor.add("Products");
        editor.command("Use other content");
        editor.find("dialog .item-browser input").sendKeys("Chairs");
        editor.click(By.xpath("//dialog//button[@class='name'][starts-with(., 'Chairs')]"));
        confirm();
        editor.awaitSaved();
        editor.publish();
    }
}
