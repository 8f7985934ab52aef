package org.pandocms.it.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.openqa.selenium.By;
import org.pandocms.it.harness.Api;

/** The sample's roles, each with a user of its own, and articles that they write. */
record Newsroom(String author, String approver, String publisher) {
    static final String PASSWORD = "one root, many trees";

    static Newsroom hire() {
        return new Newsroom(user("Author"), user("Approver"), user("Publisher"));
    }

    private static String user(String role) {
        String name =
                role.toLowerCase(Locale.ROOT) + UUID.randomUUID().toString().substring(0, 6);
        EditorJourney.api()
                .post("/users", Map.of("name", name, "password", PASSWORD, "roles", List.of("sitecore\\" + role)))
                .ok();
        return name;
    }

    Api as(String user) {
        return EditorJourney.api().signedIn(user, PASSWORD);
    }

    /** The author's draft. */
    Page article(String title) {
        return Page.create(
                as(author), EditorJourney.page().id(), title, "/templates/Aspen/Article", new String[] {"Title", title
                });
    }

    void run(String user, Page page, String command) {
        as(user).post("/items/" + page.id() + "/workflow", Map.of("command", command))
                .ok();
    }

    static String stateOf(Page page) {
        return EditorJourney.api()
                .get("/items/" + page.id() + "/workflow")
                .ok()
                .json()
                .path("state")
                .asString();
    }

    /** Ends the session that there is, and opens an address as another user. */
    static Editor visit(String user, String path) {
        Editor editor = EditorJourney.editor();
        editor.browser().get("about:blank");
        editor.browser().executeCdpCommand("Network.clearBrowserCookies", Map.of());
        editor.browser().get(editor.server() + path);
        editor.signIn(user, user.equals("admin") ? EditorJourney.password() : PASSWORD);
        editor.find("#shell");
        return editor;
    }

    /** Opens an entry of a desk's list. */
    static void open(Editor editor, String name) {
        editor.click(By.xpath("//*[@class='desk-entry'][contains(., '" + name + "')]"));
        editor.awaitText(".desk-heading h2", name);
    }
}
