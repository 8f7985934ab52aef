package org.pandocms.it.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Forms;
import tools.jackson.databind.json.JsonMapper;

/** What the editor refuses, asked over plain HTTP. */
class GuardIT extends EditorJourney {
    private static final List<String> QUESTIONS = List.of(
            "browse change component dialog gallery here item locate model publish run status unpublish versions"
                    .split(" ", -1));

    @Test
    void everyRequestNeedsTheSessionAndItsToken() {
        Api session = session();
        Stream.concat(QUESTIONS.stream(), Stream.of("commands", "upload")).forEach(name -> {
            assertThat(post(visitor(), "/pando/api/" + name, "{}").status())
                    .as(name)
                    .isEqualTo(401);
            assertThat(post(session, "/pando/api/" + name, "{}").status())
                    .as(name)
                    .isEqualTo(403);
        });
        String events = "/pando/api/events?language=en&page=/content&tab=" + UUID.randomUUID();
        assertThat(visitor().page(events).status()).isEqualTo(401);
        assertThat(session.withHeader("Sec-Fetch-Site", "same-site")
                        .page(events)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anAuthorReadsAndChangesNoMoreThanTheirRightsAllow() {
        Page closed = page("Title", "Secret", "__Security", "ar|sitecore\\Author|pe|-item:read|");
        Page fixed = cards("One").set("__Security", "ar|sitecore\\Author|pe|-item:write|");
        String name = "guard" + closed.id().substring(0, 8);
        admin().post("/users", Map.of("name", name, "password", adminPassword(), "roles", List.of("sitecore\\Author")))
                .ok();
        Api author = proved(sessionFrom(signIn(visitor(), name, "")));
        String uid = fixed.layout().at("/components/1/uid").asString();

        for (String question :
                List.of("model \"digest\":\"\",\"revision\":0", "versions \"version\":\"\"", "status \"edited\":[]")) {
            String[] parts = question.split(" ", 2);
            String json = "{\"page\":\"" + closed.id() + "\",\"language\":\"en\"," + parts[1] + "}";
            assertThat(post(author, "/pando/api/" + parts[0], json).status())
                    .as(question)
                    .isEqualTo(404);
        }
        assertThat(List.of(
                        change(author, fixed, Map.of("type", "Remove", "uid", uid)),
                        change(author, fixed, Map.of("type", "Hide", "uid", uid, "hidden", true)),
                        change(author, fixed, Map.of("type", "NewVersion")),
                        save(author, fixed, "Title"),
                        takeOff(author, deleted(page("Title", "Gone").published()))))
                .extracting(Api.Answer::status)
                .containsOnly(403);
    }

    @Test
    void aPageThatSomeoneHasRestoredIsNotTakenOffTheSiteAsDeleted() {
        Page page = deleted(page("Title", "Back again").published());
        admin().post("/items/" + page.id() + "/restore", Map.of()).ok();

        Api.Answer answer = takeOff(proved(sessionFrom(signIn(visitor(), "admin", ""))), page);

        assertThat(answer.status()).isEqualTo(409);
        assertThat(answer.text()).contains("has been restored since, so it stays on the site");
        assertThat(page.liveValue("Title")).isEqualTo("Back again");
    }

    @Test
    void aRestoredPageThatThePublisherCannotReadStaysOnTheSiteToo() {
        Page page = deleted(page("Title", "Back and closed").published());
        admin().post("/items/" + page.id() + "/restore", Map.of()).ok();
        page.set("__Security", "ar|sitecore\\Publisher|pe|-item:read|");
        String name = "guard" + page.id().substring(0, 8);
        admin().post(
                        "/users",
                        Map.of("name", name, "password", adminPassword(), "roles", List.of("sitecore\\Publisher")))
                .ok();

        assertThat(takeOff(proved(sessionFrom(signIn(visitor(), name, ""))), page)
                        .status())
                .isEqualTo(404);
        assertThat(page.liveValue("Title")).isEqualTo("Back and closed");
    }

    private Page deleted(Page page) {
        admin().send("DELETE", "/-/api/v1/items/" + page.id(), new byte[0]).ok();
        return page;
    }

    private Api.Answer takeOff(Api session, Page page) {
        return post(session, "/pando/api/unpublish", "{\"items\":[\"" + page.id() + "\"]}");
    }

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

        assertThat(Forms.setCookie(answer, "pando_session")).contains("Path=/pando", "HttpOnly", "SameSite=Lax");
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
    void onlyTheFieldsOfContentAreSaved() {
        Page page = page("Title", "Text");
        Page site =
                new Page(admin(), admin().item("/system/Sites/Aspen").path("id").asString());
        Api proved = proved(session());

        assertThat(List.of(
                        save(proved, page, "__Renderings"),
                        save(proved, page, "__Security"),
                        save(proved, page, site, "Theme")))
                .extracting(Api.Answer::status)
                .containsOnly(403);
    }

    @Test
    void badRequestsGetAReasonAndNoServerError() {
        Api proved = proved(session());

        for (String name : QUESTIONS) {
            for (String body : List.of("", "null", "[]", "{}", "{\"language\":\"en\",\"page\":null}")) {
                assertThat(post(proved, "/pando/api/" + name, body).status())
                        .as(name + " " + body)
                        .isEqualTo(400);
            }
        }
        Page page = page("Title", "Odd edits");
        for (Map<String, ?> edit : List.<Map<String, ?>>of(
                Map.of("type", "Nonsense"),
                Map.of("type", "Remove", "uid", "no id"),
                Map.of("type", "Remove", "uid", page.id()),
                Map.of(
                        "type",
                        "Add",
                        "uid",
                        page.id(),
                        "entry",
                        page.id(),
                        "content",
                        "",
                        "at",
                        Map.of("area", "/0/main", "before", "")),
                Map.of("type", "Move", "uid", page.id(), "at", Map.of("area", "nowhere", "before", "")),
                Map.of("type", "Undo", "steps", List.of(-1, Long.MAX_VALUE)),
                Map.of("type", "Restore", "version", 99),
                Map.of("type", "Translate", "to", "<b>", "from", "en", "copy", true),
                Map.of("type", "KeepSection", "name", "", "uids", List.of()),
                Map.of("type", "Rename", "item", page.id(), "name", "a/b"))) {
            Api.Answer answer = change(proved, page, edit);
            assertThat(answer.status()).as(edit.toString()).isBetween(400, 422);
            assertThat(answer.text()).endsWith(".");
        }
        assertThat(post(proved, "/pando/api/change", " ".repeat(8 * 1024 * 1024 + 1))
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
    void aViewIsKeptOnTheServerAndServesOneSignInAlone() {
        String address = page("Title", "Viewed").editorPath();
        String own = Forms.setCookie(signIn(visitor(), ""), "pando_session").split(";", -1)[0];
        String other = Forms.setCookie(signIn(visitor(), ""), "pando_session").split(";", -1)[0];
        Api.Answer opened = visitor().withHeader("Cookie", own).page(address).ok();
        String views = Forms.setCookie(opened, "pando_views");
        String state = opened.html().select("[name=jakarta.faces.ViewState]").val();
        BiFunction<String, String, Api.Answer> postBack = (cookie, given) -> Forms.post(
                visitor()
                        .withHeader("Cookie", cookie + "; " + views.split(";", -1)[0])
                        .withHeader("Faces-Request", "partial/ajax"),
                address,
                "jakarta.faces.ViewState",
                given,
                "jakarta.faces.partial.ajax",
                "true",
                "primefaces.nonce",
                opened.html().select("script[nonce]").attr("nonce"));

        assertThat(views).contains("HttpOnly", "SameSite=Lax");
        assertThat(state).as("a key, and no serialized view").matches("-?\\d+:-?\\d+");
        assertThat(postBack.apply(own, state).ok().text()).doesNotContain("<error>");
        assertThat(postBack.apply("", state).status()).isEqualTo(401);
        assertThat(List.of(postBack.apply(own, "rO0ABXQABmZvcmdlZA=="), postBack.apply(other, state)))
                .extracting(answer -> answer.status() + answer.text())
                .containsOnly("410");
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
        return signIn(client, "admin", next);
    }

    private static Api.Answer signIn(Api client, String user, String next) {
        return Forms.post(client, "/pando/login", "user", user, "password", adminPassword(), "next", next);
    }

    private static Api session() {
        return sessionFrom(signIn(visitor(), ""));
    }

    private static Api sessionFrom(Api.Answer signedIn) {
        return Forms.withCookie(visitor(), signedIn, "pando_session");
    }

    private static Api proved(Api session) {
        return session.withHeader(
                "Pando-Token", session.page("/pando/api/token").ok().text());
    }

    private static Api.Answer save(Api client, Page page, String field) {
        return save(client, page, page, field);
    }

    private static Api.Answer save(Api client, Page page, Page item, String field) {
        long revision = item.draft().path("revision").asLong();
        return change(
                client,
                page,
                Map.of(
                        "type",
                        "Save",
                        "field",
                        item.marker(field),
                        "value",
                        "Changed",
                        "revision",
                        revision,
                        "own",
                        List.of()));
    }

    private static Api.Answer change(Api client, Page page, Map<String, ?> edit) {
        var request = Map.of("page", page.id(), "language", "en", "allLanguages", true, "digest", "", "edit", edit);
        return post(client, "/pando/api/change", JsonMapper.shared().writeValueAsString(request));
    }

    private static Api.Answer post(Api client, String path, String json) {
        return client.withHeader("Content-Type", "application/json").send("POST", path, json.getBytes(UTF_8));
    }
}
