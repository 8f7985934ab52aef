package org.pandocms.it.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import tools.jackson.databind.json.JsonMapper;

/** What the editor refuses, asked over plain HTTP. */
class GuardIT extends EditorJourney {
    @Test
    void aWrongPasswordIsToldAndTheNameIsKept() {
        browser().get(baseUrl() + "/pando/login");

        editor().signIn("admin", "not the password");

        editor().awaitText("[role=alert]", "The user name or the password is wrong.");
        assertThat(editor().find("#user").getDomProperty("value")).isEqualTo("admin");
        browser().get(baseUrl() + "/pando/edit");
        assertThat(browser().getCurrentUrl()).contains("/pando/login");
    }

    @Test
    void nobodyWhoIsNotSignedInReachesTheEditorADraftOrASave() {
        Page page = page("Title", "Unpublished words");

        for (String path : List.of(
                "/pando",
                page.editorPath(),
                "/pando/edit;x",
                "/%70ando/edit",
                "/pando/faces/pando/edit.xhtml",
                "/pando/preview?language=en&item=" + page.id())) {
            assertThat(visitor().page(path).header("Location")).as(path).startsWith("/pando/login");
        }
        assertThat(visitor().page(page.url() + "?pando_mode=edit").status()).isEqualTo(401);
        assertThat(visitor().page("/pando/api/token").status()).isEqualTo(401);
        assertThat(save(visitor(), page, "Title").status()).isEqualTo(401);
        assertThat(save(admin(), page, "Title").status()).isEqualTo(401);
        assertThat(page.value("Title")).isEqualTo("Unpublished words");
    }

    @Test
    void theSessionCountsOnlyInTheEditor() {
        Api session = session();

        assertThat(session.page("/?pando_mode=edit").status()).isEqualTo(401);
        assertThat(session.get("/items?path=/content").status()).isEqualTo(401);
        assertThat(visitor().page("/").ok().header("Set-Cookie")).isEmpty();
    }

    @Test
    void signingInStartsANewSessionWithAGuardedCookie() {
        Api before = session();

        Api.Answer answer = signIn(before, "");

        assertThat(answer.header("Set-Cookie")).contains("path=/pando", "HttpOnly", "SameSite=Lax");
        assertThat(before.page("/pando/api/token").status()).isEqualTo(401);
    }

    @Test
    void signingInLeadsOnlyIntoTheEditor() {
        for (String next : List.of("//other.invalid", "https://other.invalid/pando/edit", "/pando/../about")) {
            assertThat(signIn(visitor(), next).header("Location")).isEqualTo("/pando/");
        }
        assertThat(signIn(visitor(), "/pando/edit?item=1").header("Location")).isEqualTo("/pando/edit?item=1");
    }

    @Test
    void aForgedSaveOrSignInIsRefused() {
        Page page = page("Title", "Genuine");
        Api session = session();
        Api proved = proved(session);

        assertThat(List.of(
                        save(session, page, "Title"),
                        save(session.withHeader("Pando-Token", "guess"), page, "Title"),
                        save(proved.withHeader("Origin", "http://other.invalid"), page, "Title"),
                        save(proved.withHeader("Sec-Fetch-Site", "same-site"), page, "Title"),
                        signIn(visitor().withHeader("Origin", "http://other.invalid"), "")))
                .extracting(Api.Answer::status)
                .containsOnly(403);
        assertThat(page.value("Title")).isEqualTo("Genuine");

        save(proved, page, "Title").ok();
        assertThat(page.value("Title")).isEqualTo("Changed");
    }

    @Test
    void onlyTheTextOfContentIsSaved() {
        Page page = page("Title", "Text");
        Page site =
                new Page(admin(), admin().item("/system/Sites/Aspen").path("id").asString());
        Api proved = proved(session());

        assertThat(List.of(
                        save(proved, page, "Picture"), save(proved, page, "__Security"), save(proved, site, "Theme")))
                .extracting(Api.Answer::status)
                .containsOnly(403);
    }

    @Test
    void badRequestsGetAReasonAndNoServerError() {
        Api proved = proved(session());

        for (String body : List.of("", "null", "[]", "{}", "{\"language\":\"en\",\"fields\":[null]}")) {
            assertThat(post(proved, "/pando/api/fields", body).status())
                    .as(body)
                    .isEqualTo(400);
        }
        assertThat(post(proved, "/pando/api/save", " ".repeat(8 * 1024 * 1024 + 1))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void wrongAddressesGetATidyPageThatNobodyMayFrame() {
        Api session = session();

        for (String path : List.of(
                "/pando/nope",
                "/pando/faces/nope",
                "/pando/faces/jakarta.faces.resource/",
                "/pando/preview?item=nope",
                "/pando/edit?item=nope",
                "/pando/edit?item=/templates",
                "/pando/edit?item=/content/Aspen/Home/Data",
                "/pando/edit?item=/content/Aspen/Home&language=%3Cb%3E")) {
            Api.Answer answer = session.page(path);
            assertThat(answer.status()).as(path).isEqualTo(404);
            assertThat(answer.html().select("main h1").text()).as(path).isNotEmpty();
            assertThat(answer.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
        }
    }

    @Test
    void signingOutTakesAPostAndEndsTheSessionsPreviews() {
        Editor editor = edit(page("Title", "Leaving"));
        String draft = (String)
                browser()
                        .executeScript(
                                "return performance.getEntriesByType('resource').map(entry => entry.name).find(name => name.includes('pando_ticket'))");
        assertThat(visitor().page(draft).text()).contains("Leaving");
        browser().get(baseUrl() + "/pando/logout");
        editor.find("#account").click();

        editor.press("Sign out");

        editor.find("#password");
        assertThat(visitor().page(draft).status()).isEqualTo(401);
        browser().get(baseUrl() + "/pando/edit");
        assertThat(browser().getCurrentUrl()).contains("/pando/login");
    }

    @Test
    void theCanvasScriptIsPublicAndRevalidated() {
        Api.Answer script = visitor().page("/-/editor/canvas.js").ok();

        assertThat(script.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(visitor()
                        .withHeader("If-None-Match", script.header("ETag"))
                        .page("/-/editor/canvas.js")
                        .status())
                .isEqualTo(304);
    }

    private static Api.Answer signIn(Api client, String next) {
        String form = "user=admin&password=" + URLEncoder.encode(adminPassword(), UTF_8) + "&next="
                + URLEncoder.encode(next, UTF_8);
        return client.withHeader("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/pando/login", form.getBytes(UTF_8));
    }

    private static Api session() {
        return visitor()
                .withHeader("Cookie", signIn(visitor(), "").header("Set-Cookie").split(";", -1)[0]);
    }

    private static Api proved(Api session) {
        return session.withHeader(
                "Pando-Token", session.page("/pando/api/token").ok().text());
    }

    private static Api.Answer save(Api client, Page page, String field) {
        var edit = Map.of(
                "page", page.id(),
                "language", "en",
                "field", page.marker(field),
                "value", "Changed",
                "revision", page.draft().path("revision").asLong());
        return post(client, "/pando/api/save", JsonMapper.shared().writeValueAsString(edit));
    }

    private static Api.Answer post(Api client, String path, String json) {
        return client.withHeader("Content-Type", "application/json").send("POST", path, json.getBytes(UTF_8));
    }
}
