package org.pandocms.it.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.Select;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.EditorJourney;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Axe;

/** What the journeys through the content editor and the media library share. */
abstract class ContentJourney extends EditorJourney {

    private static final String TOP = "/content/Content journeys";
    static final String FOLDER = SystemIds.FOLDER_TEMPLATE.toString();
    static final String TEASER = "/templates/Starter/Teaser";

    final Editor editor = editor();

    static String unique(String word) {
        return word + " " + UUID.randomUUID().toString().substring(0, 8);
    }

    /** A folder of this test's own, outside all sites. */
    static Page folder() {
        if (admin().get("/items?path=" + TOP.replace(" ", "%20")).status() == 404) {
            make("/content", "Content journeys", FOLDER);
        }
        return make(TOP, unique("Folder"), FOLDER);
    }

    static Page mediaFolder() {
        return make("/media library/Aspen", unique("Folder"), "/templates/System/Media/Media folder");
    }

    static Page make(String parent, String name, String template, String... fields) {
        return Page.create(admin(), parent, name, template, fields);
    }

    static Page at(String path) {
        return new Page(admin(), idAt(path));
    }

    /** Each field is {@code Name:Type} or {@code Name:Type:Source}. */
    static Page type(String... fields) {
        Page type = make("/templates", unique("Type"), SystemIds.TEMPLATE.toString());
        Page section = make(type.id(), "Data", SystemIds.SECTION_TEMPLATE.toString());
        for (String field : fields) {
            String[] parts = (field + ":").split(":", -1);
            make(section.id(), parts[0], SystemIds.FIELD_TEMPLATE.toString(), "Type", parts[1], "Source", parts[2]);
        }
        return type;
    }

    static List<String> childrenOf(Page parent) {
        return admin().get("/items/" + parent.id() + "/children?limit=500")
                .ok()
                .json()
                .path("items")
                .valueStream()
                .map(child -> child.path("name").asString())
                .toList();
    }

    static void awaitChildren(Page parent, String... names) {
        Editor.eventually(() -> assertThat(childrenOf(parent)).containsExactly(names));
    }

    void open(Page item) {
        open("content", item);
    }

    void open(String application, Page item) {
        browser().get(baseUrl() + "/pando/" + application + "?item=" + item.id());
        if (browser().getCurrentUrl().contains("/pando/login")) {
            editor.signIn("admin", adminPassword());
        }
        editor.find("#screen h1");
    }

    void awaitOpen(String heading) {
        editor.awaitText("#screen h1", heading);
    }

    static String node(Page item) {
        return ".node[data-item='" + item.id() + "']";
    }

    void menu(String... titles) {
        editor.click("#item-menu");
        Stream.of(titles).forEach(this::choose);
    }

    void choose(String title) {
        editor.click(By.xpath("//*[@role='menuitem'][starts-with(normalize-space(), '" + title + "')]"));
    }

    /** The control with this label, in the topmost dialog if there is one. */
    WebElement labelled(String label) {
        return waiting()
                .withMessage(label)
                .until(page -> page.findElement(By.xpath("(//*[@aria-label='" + label
                        + "' or @id=//label[normalize-space()='" + label + "']/@for])[last()]")));
    }

    void write(String label, String text) {
        labelled(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    void select(String label, String option) {
        waiting().until(page -> {
            new Select(labelled(label)).selectByVisibleText(option);
            return true;
        });
    }

    /** Finds an item in the topmost picker, and clicks it. */
    void pick(String search, Page item) {
        editor.find("dialog:last-of-type .item-browser input").sendKeys(search);
        editor.click("dialog:last-of-type .item-tree > div > .item-row [data-id='" + item.id() + "']");
    }

    /** Presses the topmost dialog's main button, and waits for it to close. */
    void confirm() {
        WebElement top = editor.find("dialog:last-of-type");
        top.findElement(By.cssSelector(".dialog-actions .primary")).click();
        waiting()
                .withMessage("the dialog to close")
                .until(page -> !page.findElements(By.tagName("dialog")).contains(top));
    }

    /** What the browser is given to save while the work runs. */
    String downloaded(Runnable work) {
        browser()
                .executeScript(
                        "window.saved = null; URL.createObjectURL = (blob) => { blob.text().then((text) => window.saved = text); return 'about:blank' }; HTMLAnchorElement.prototype.click = () => {}");
        work.run();
        return (String) waiting().until(page -> browser().executeScript("return window.saved"));
    }

    void assertAccessible() {
        assertThat(Axe.violations(browser())).isEmpty();
    }
}
