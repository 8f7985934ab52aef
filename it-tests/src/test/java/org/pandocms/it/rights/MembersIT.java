package org.pandocms.it.rights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Axe;
import org.pandocms.it.harness.Forms;
import org.pandocms.it.harness.Journey;

class MembersIT extends Journey {
    private static final String PLAN = "/plan.png";

    private final Club club = new Club(admin());

    @Test
    void aChangeOfRightsHoldsFromTheNextRequestForCachedPagesAndOpenSessions() {
        Api friend = club.member(visitor(), "mia", "Friends");
        List<String> listings = List.of("/", "/sitemap.xml", "/news.xml");
        for (int warm = 0; warm < 2; warm++) {
            assertThat(listings)
                    .allSatisfy(path -> assertThat(
                                    visitor().page(club.url(path)).ok().text())
                            .contains("/club"));
            List.of("/club", media())
                    .forEach(path -> visitor().page(club.url(path)).ok());
        }

        club.reserve();

        assertThat(visitor().page(club.url("/club?a=1")).header("Location")).isEqualTo("/sign-in?next=%2Fclub%3Fa%3D1");
        assertThat(visitor().page(club.url(media())).status()).isEqualTo(404);
        assertThat(List.of("/", "/club", media()))
                .allSatisfy(path -> assertThat(friend.page(club.url(path)).ok().header("Cache-Control"))
                        .containsAnyOf("private", "no-store"));
        assertThat(friend.page(club.url("/")).text()).contains("Inner circle");
        assertThat(listings)
                .allSatisfy(path ->
                        assertThat(visitor().page(club.url(path)).ok().text()).doesNotContain("/club", "Inner circle"));

        admin().patch("/users/" + club.name + "%5Cmia", Map.of("roles", List.of()))
                .ok();
        assertThat(List.of("/club", media()))
                .allSatisfy(
                        path -> assertThat(friend.page(club.url(path)).status()).isEqualTo(404));
    }

    @Test
    void aMemberSignsInOnTheWayToAClosedPageAndOutAgain() {
        club.reserve().member(visitor(), "mia", "Friends");
        var screen = new Editor(browser(), waiting(), baseUrl());
        browser().get(club.url(":" + baseUrl().getPort() + "/club"));
        assertThat(browser().findElements(By.className("member-form"))).hasSize(3);

        screen.find("[name=email]").sendKeys("<b>mia", Keys.TAB, "wrong", Keys.ENTER);
        screen.awaitWords("[role=alert]", "The address or the password is wrong.");
        assertThat(screen.find("[name=email]").getDomProperty("value")).isEqualTo("<b>mia");
        assertThat(Axe.violations(browser())).isEmpty();
        screen.find("[name=email]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "mia", Keys.TAB, Club.PASSWORD, Keys.ENTER);
        screen.awaitWords("main", "Inner circle", "You are signed in as mia");

        screen.click(".member-form button");
        screen.awaitWords("main", "For members");
        assertThat(admin().get("/users/" + club.name + "%5Cmia/sessions")
                        .ok()
                        .json()
                        .path("items"))
                .as("all but the browser's")
                .hasSize(1);
    }

    @Test
    void anInvitedMemberChoosesAPasswordOnTheirOwnSite() {
        club.reserve();
        admin().post("/users", Map.of("name", club.name + "\\bo", "roles", List.of(club.name + "\\Friends")))
                .ok();
        String link = admin().post("/users/" + club.name + "%5Cbo/invite", Map.of())
                .ok()
                .json()
                .path("link")
                .asString();

        assertThat(link).startsWith(club.url(":" + baseUrl().getPort() + "/sign-in?pando_key="));
        Api.Answer opened = visitor().page(link).ok();
        assertThat(opened.html().select(".member-form h2").text()).isEqualTo("Choose a password");
        assertThat(opened.header("Cache-Control")).contains("no-store");
        assertThat(opened.header("Referrer-Policy")).isEqualTo("strict-origin");
        assertThat(choose(link, "password").html().select("[role=alert]").text())
                .contains("too easy to guess");
        Forms.withCookie(visitor(), choose(link, "walnut ferry at dusk"), "pando_member")
                .page(club.url("/club"))
                .ok();
        assertThat(visitor().page(link).html().select("[role=alert]").text()).contains("has been used");
    }

    @Test
    void aSignInIsGuarded() {
        Api first = club.reserve().member(visitor(), "mia", "Friends");
        Api.Answer again = signIn(first, "mia", Club.PASSWORD, "/club");

        assertThat(again.header("Location")).isEqualTo("/club");
        assertThat(Forms.setCookie(again, "pando_member"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
        assertThat(first.page(club.url("/club")).status())
                .as("the session from before")
                .isEqualTo(302);
        assertThat(Forms.setCookie(
                        signIn(visitor().withHeader("X-Forwarded-Proto", "https"), "mia", Club.PASSWORD, ""),
                        "pando_member"))
                .contains("Secure");
        assertThat(List.of("//other.invalid", "/\\other.invalid", "https://other.invalid", "/\t/other.invalid"))
                .allSatisfy(next -> assertThat(
                                signIn(visitor(), "mia", Club.PASSWORD, next).header("Location"))
                        .isEqualTo("/sign-in"));
        assertThat(signIn(visitor().withHeader("Origin", "http://other.invalid"), "mia", Club.PASSWORD, "")
                        .status())
                .isEqualTo(403);
        assertThat(List.of("admin", "sitecore\\admin"))
                .allSatisfy(author -> assertThat(
                                signIn(visitor(), author, adminPassword(), "").status())
                        .isEqualTo(422));
        assertThat(signIn(visitor(), "mia", "x".repeat(20_000), "").status()).isEqualTo(413);
    }

    @Test
    void aMemberCountsOnlyOnTheSitesOfTheirDomain() {
        Api friend = club.member(visitor(), "mia", "Friends");
        Club other = new Club(admin()).reserve(club.name + "\\Friends");

        assertThat(friend.page(other.url("/club")).status()).isEqualTo(302);
    }

    @Test
    void aSiteThatIsClosedShowsOnlyItsSignInPage() {
        Api member = club.member(visitor(), "mia");
        admin().post(
                        "/items/" + admin().item(club.site).path("id").asString() + "/rights",
                        Map.of("rules", List.of(Club.rule("extranet\\Anonymous", "site:enter", "deny"))))
                .ok();

        assertThat(visitor().page(club.url("/")).header("Location")).startsWith("/sign-in");
        assertThat(List.of("/sitemap.xml", "/news.xml"))
                .allSatisfy(path ->
                        assertThat(visitor().page(club.url(path)).text()).doesNotContain("/club"));
        visitor().page(club.url("/sign-in")).ok();
        member.page(club.url("/")).ok();
    }

    private String media() {
        return "/-/media/" + club.name + PLAN;
    }

    private Api.Answer signIn(Api client, String user, String password, String next) {
        return Forms.post(
                client,
                club.url("/sign-in"),
                "pando_member",
                "sign-in",
                "email",
                user,
                "password",
                password,
                "next",
                next);
    }

    private static Api.Answer choose(String link, String password) {
        return Forms.post(visitor(), link, "pando_member", "choose-password", "password", password);
    }
}
