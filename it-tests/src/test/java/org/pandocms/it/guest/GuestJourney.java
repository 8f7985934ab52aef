package org.pandocms.it.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.openqa.selenium.By;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.EditorJourney;
import org.pandocms.it.editor.Page;

/** A site whose components bring script of their own. All of them have a Heading and a rich Text. */
abstract class GuestJourney extends EditorJourney {
    private static final String COMPONENTS = "/layout/Guest/";
    private static final String SYSTEM = "/templates/System/";
    private static final String FOLDER = SYSTEM + "Common/Folder";
    private static final String CONTENT = "/templates/Guest/Content";
    private static final String PAGE = "/templates/Guest/Page";
    private static final String HOME = "/content/Guest/Home";
    private static final String SITE = "/system/Sites/Guest";

    static Page guestPage() {
        return guestPage("", "");
    }

    /** A page with its introduction, under the policies of a header and of a meta element. Either may be empty. */
    static Page guestPage(String header, String meta) {
        if (admin().get("/items?path=" + SITE).status() == 404) {
            defineSite();
        }
        new Page(admin(), idAt(SITE)).set("Content Security Policy", header);
        return create(
                        HOME + "/Page " + UUID.randomUUID().toString().substring(0, 8),
                        PAGE,
                        "Title",
                        "Host",
                        "Policy",
                        meta)
                .showing("");
    }

    /** Puts one component on the page, and gives its content. */
    static Page put(Page page, String component, String heading) {
        Page content = page.content(CONTENT, "Heading", heading, "Text", "<p>Words</p>");
        page.showing(COMPONENTS + component, content);
        return content;
    }

    /** Adds a component at the button of the one empty area that is large. */
    static void addInside(Editor editor, String component) {
        editor.canvas().press(".area.roomy button");
        editor.take(component);
    }

    /** Notes which load of the page this is, for {@link #assertSameLoad}. */
    static void markLoad(Editor editor) {
        editor.canvas().run("window.marked = true");
    }

    static void assertSameLoad(Editor editor) {
        editor.awaitSaved();
        assertThat(editor.find("#page-frame").findElements(By.xpath("../iframe")))
                .as("frames")
                .hasSize(1);
        assertThat(editor.canvas().run("return window.marked"))
                .as("the first load's mark")
                .isEqualTo(true);
    }

    private static void defineSite() {
        create("/templates/Guest", SYSTEM + "Templates/Template Folder");
        template(PAGE, "Title", "Policy", "Single-Line Text");
        template(CONTENT, "Heading", "Text", "Rich Text");
        create(CONTENT + "/__Standard Values", CONTENT, "Heading", "New");
        create("/layout/Guest", FOLDER);
        for (String name :
                List.of("Banner", "Clock", "Counter", "Declared Card", "Shadow Card", "Tally", "Vue Panel")) {
            create(COMPONENTS + name, SYSTEM + "Layout/Renderings/View rendering", "Datasource Template", CONTENT);
        }
        create("/content/Guest", FOLDER);
        create(HOME, PAGE);
        create(
                SITE,
                SYSTEM + "Site",
                "Host",
                "guest.localhost",
                "Start Item",
                HOME,
                "Theme",
                "guest",
                "Components",
                "/layout/Guest");
    }

    private static void template(String path, String line, String other, String type) {
        create(path, SYSTEM + "Templates/Template");
        create(path + "/Data", SYSTEM + "Templates/Template section");
        create(path + "/Data/" + line, SYSTEM + "Templates/Template field", "Type", "Single-Line Text");
        create(path + "/Data/" + other, SYSTEM + "Templates/Template field", "Type", type);
    }

    private static Page create(String path, String template, String... fields) {
        int slash = path.lastIndexOf('/');
        return Page.create(admin(), path.substring(0, slash), path.substring(slash + 1), template, fields);
    }
}
