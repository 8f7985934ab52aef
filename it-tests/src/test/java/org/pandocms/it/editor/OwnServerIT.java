package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.openqa.selenium.By;
import org.openqa.selenium.WindowType;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.identity.User;
import org.pandocms.core.settings.Settings;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.Running;

/** What the shared server can't show: a preview host, accounts with fewer rights, and being killed. */
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class OwnServerIT extends EditorJourney {
    private static final String PASSWORD = "one root, many trees";

    private final Path data = Checkout.freshFolder("editor");
    private final URI url = URI.create("http://localhost:" + Ports.free());
    private final Api visitor = new Api(url);
    private Running server;
    private Api admin;

    @BeforeAll
    void startWithAccounts() {
        try (var pando = Pando.open(new Settings(data, Map.of()), Clock.systemUTC())) {
            Accounts accounts = pando.accounts();
            accounts.createRole(User.SYSTEM, "sitecore\\Author", Set.of());
            accounts.createUser(User.SYSTEM, new User(Accounts.ADMIN, Set.of(), true), PASSWORD);
            accounts.createUser(User.SYSTEM, new User("sitecore\\writer", Set.of("sitecore\\Author"), false), PASSWORD);
            accounts.createUser(User.SYSTEM, new User("extranet\\member", Set.of(), false), PASSWORD);
        }
        start();
        admin = visitor.signedIn("admin", PASSWORD);
    }

    @AfterAll
    void end() {
        server.close();
    }

    @Test
    void aMemberOfTheSiteIsNoAuthor() {
        browser().get(url + "/pando/login");

        screen().signIn("extranet\\member", PASSWORD);

        screen().awaitText("[role=alert]", "The user name or the password is wrong.");
    }

    @Test
    void anAuthorGetsNoPublishButtonAndALockWhereTheyMayNotWrite() {
        Page locked = Page.create(admin, "Title", "Hands off", "__Security", "ar|sitecore\\Author|pe|-item:write|");
        Page page = Page.create(admin, "Title", "Mine").showing("Page Intro", locked);
        Editor editor = screen().open(page, "writer", PASSWORD);
        editor.awaitEditable();

        editor.replace(page.field("Title"), "Written");
        editor.type(locked.field("Title"), "x");

        editor.awaitChrome("You don’t have the right to edit this.");
        assertThat(editor.shown(locked.field("Title"))).isEqualTo("Hands off");
        awaitValue(page, "Title", "Written");
        assertThat(browser().findElements(By.id("publish"))).isEmpty();
        assertQuietConsole();
    }

    @Test
    void theDraftLoadsFromThePreviewHostWhichHasNoEditor() {
        Editor editor = screen().open(Page.create(admin, "Title", "Apart"), "admin", PASSWORD);

        assertThat(editor.find("#page-frame").getDomProperty("src"))
                .startsWith("http://preview.localhost:" + url.getPort() + "/");
        assertThat(editor.shown(By.tagName("h1"))).isEqualTo("Apart");
        assertThat(visitor.page("http://preview.localhost/pando/login").status())
                .isEqualTo(404);
    }

    @Test
    void theShellIgnoresAnEditOfAFieldThatThePageDoesNotShow() {
        Page elsewhere = Page.create(admin, "Title", "Elsewhere");
        Page page = Page.create(admin, "Title", "Here");
        Editor editor = screen().open(page, "admin", PASSWORD);
        editor.awaitEditable();

        editor.inFrame(
                By.tagName("body"),
                body -> browser()
                        .executeScript(
                                "parent.postMessage({type: 'edited', field: arguments[0], before: '', value: 'Changed'}, '*')",
                                elsewhere.marker("Title")));
        editor.replace(page.field("Title"), "Afterwards");

        awaitValue(page, "Title", "Afterwards");
        assertThat(elsewhere.value("Title")).isEqualTo("Elsewhere");
    }

    @Test
    void aThemesScriptCanNeitherPublishNorDiscardNorReachTheShell() {
        Page page = Page.create(admin, "Title", "Live").published().set("Title", "Draft");
        Editor editor = screen().open(page, "admin", PASSWORD);

        Object reached = editor.canvas().run("""
                for (const name of ['publish', 'discard', 'deletePage']) parent.postMessage({type: 'command', name}, '*');
                try { return parent.document.title; } catch (refusal) { return refusal.name; }
                """);
        editor.append(page.field("Title"), " still");

        assertThat(reached).isEqualTo("SecurityError");
        awaitValue(page, "Title", "Draft still");
        assertThat(page.liveValue("Title")).isEqualTo("Live");
    }

    @Test
    void neitherAKillNorAnEndedSessionLosesWhatWasPublishedOrIsBeingTyped() {
        Page page = Page.create(admin, "Title", "Old").published();
        Editor editor = screen().open(page, "admin", PASSWORD);
        By title = page.field("Title");
        editor.replace(title, "Published");
        editor.publish();
        editor.find(".tree-row[aria-current=true] [data-status=LIVE]");
        waiting().until(shell -> browser().executeScript("return PrimeFaces.ajax.Queue.isEmpty()"));

        server.close();
        editor.append(title, " and more");
        editor.awaitText("#save-state", "Offline, 1 edit waiting");
        start();
        assertThat(visitor.page(page.url()).ok().html().select("h1").text()).isEqualTo("Published");

        awaitValue(page, "Title", "Published and more");
        editor.awaitText("#save-state", "Saved");

        admin.get("/users/admin/sessions")
                .ok()
                .json()
                .path("items")
                .forEach(session -> admin.send(
                                "DELETE",
                                "/-/api/v1/users/admin/sessions/"
                                        + session.path("id").asString(),
                                new byte[0])
                        .ok());
        editor.append(title, " again");
        editor.find("#save-failure a[href='/pando/login']");
        signInInAnotherTab(editor);
        awaitValue(page, "Title", "Published and more again");
        editor.awaitText("#save-state", "Saved");
    }

    private void signInInAnotherTab(Editor editor) {
        String shell = browser().getWindowHandle();
        browser().switchTo().newWindow(WindowType.TAB).get(url + "/pando/login");
        editor.signIn("admin", PASSWORD);
        editor.find("#shell");
        browser().close();
        browser().switchTo().window(shell);
    }

    private Editor screen() {
        return new Editor(browser(), waiting(), url);
    }

    private void start() {
        ProcessBuilder command = Launcher.command("start", "--port", url.getPort(), "--data", data);
        command.environment().put("PANDO_PREVIEW_HOST", "preview.localhost");
        server = new Running(command).awaitOutput("Pando is ready at " + url + "\n");
    }
}
