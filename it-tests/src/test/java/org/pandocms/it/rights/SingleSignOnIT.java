package org.pandocms.it.rights;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Browser;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Forms;
import org.pandocms.it.harness.OwnServer;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.Running;
import tools.jackson.databind.json.JsonMapper;

/** Two Pandos that share one real provider, the npm package oidc-provider. */
@Tag("slow")
@ExtendWith(Browser.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SingleSignOnIT {
    private final Path folder = Checkout.freshFolder("single-sign-on");
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private OwnServer first;
    private OwnServer second;

    @BeforeAll
    void start() {
        int port = Ports.free();
        List<URI> urls = List.of(OwnServer.freeAddress(), URI.create("http://127.0.0.1:" + Ports.free()));
        var provider = new Running(new ProcessBuilder(
                "node",
                Checkout.ROOT
                        .resolve("it-tests/src/test/resources/sso/provider.mjs")
                        .toString(),
                String.valueOf(port),
                folder.resolve("accounts.json").toString(),
                urls.get(0).toString(),
                urls.get(1).toString()));
        started.push(provider);
        provider.awaitOutput("The provider is ready");
        Map<String, String> settings = Map.of(
                "PANDO_OIDC_ISSUER",
                "http://127.0.0.1:" + port,
                "PANDO_OIDC_CLIENT_ID",
                "pando",
                "PANDO_OIDC_CLIENT_SECRET",
                "shared with the provider",
                "PANDO_OIDC_ROLES",
                "writers=Author; chiefs=Approver,Publisher");
        first = OwnServer.start(urls.get(0), folder.resolve("first"), settings);
        started.push(first);
        second = new OwnServer(
                urls.get(1),
                OwnServer.start(
                                URI.create("http://localhost:" + urls.get(1).getPort()),
                                folder.resolve("second"),
                                settings)
                        .process());
        started.push(second);
    }

    @AfterAll
    void end() throws Exception {
        for (AutoCloseable each : started) {
            each.close();
        }
    }

    @Test
    void oneSignInOpensBothAndRolesFollowTheClaims() throws IOException {
        claim("17", "ann", "writers", "choir");
        Editor editor = throughProvider(first, "17");
        editor.find("#shell[data-user$=ann]");
        assertThat(Browser.driver().getCurrentUrl()).endsWith("/pando/tasks");
        assertThat(first.admin().get("/users/ann").ok().json().toString())
                .contains("Author", "ann@example.test", "Ann Berg")
                .doesNotContain("Approver");

        claim("17", "ann", "chiefs");
        begin(second).find("#shell[data-user$=ann]");
        assertThat(second.admin().get("/users/ann").ok().json().path("roles").toString())
                .contains("Approver", "Publisher")
                .doesNotContain("Author");

        claim("17", "ann", "choir");
        Browser.driver().get(first.url() + "/pando/sso");
        editor.awaitWords("[role=alert]", "has no access");
        assertThat(first.admin().get("/users/ann/sessions").ok().json().path("items"))
                .isEmpty();
    }

    @Test
    void aNameFromTheProviderDoesNotOpenALocalAccount() throws IOException {
        claim("18", "admin", "writers");

        throughProvider(first, "18").awaitWords("[role=alert]", "already another account named sitecore\\admin");
    }

    @Test
    void anAnswerThatThisBrowserDidNotAskForSignsNobodyIn() {
        Api.Answer begun = first.visitor().page("/pando/sso");
        String state = begun.header("Location").replaceAll(".*[?&]state=([^&]*).*", "$1");
        Api browser = Forms.withCookie(first.visitor(), begun, "pando_attempt");
        String back = "/pando/sso/callback?code=guess&state=";

        assertThat(begun.header("Location")).contains("code_challenge_method=S256", "nonce=");
        assertThat(List.of(
                        first.visitor().page(back + state),
                        browser.page(back + "other"),
                        browser.page(back + state),
                        browser.page("/pando/sso/callback")))
                .allSatisfy(answer -> {
                    assertThat(answer.html().select("[role=alert]"))
                            .as("%s", answer)
                            .hasSize(1);
                    assertThat(Forms.setCookie(answer, "pando_session")).isEmpty();
                });
    }

    private void claim(String subject, String name, String... groups) throws IOException {
        Files.writeString(
                folder.resolve("accounts.json"),
                JsonMapper.shared()
                        .writeValueAsString(Map.of(
                                subject,
                                Map.of(
                                        "preferred_username",
                                        name,
                                        "name",
                                        "Ann Berg",
                                        "email",
                                        name + "@example.test",
                                        "groups",
                                        groups))));
    }

    private static Editor begin(OwnServer server) {
        var waiting = new WebDriverWait(Browser.driver(), Duration.ofMinutes(1));
        waiting.ignoring(StaleElementReferenceException.class);
        var editor = new Editor(Browser.driver(), waiting, server.url());
        editor.browser().get(server.url() + "/pando/tasks");
        editor.click("#single-sign-on");
        return editor;
    }

    private static Editor throughProvider(OwnServer server, String subject) {
        Editor editor = begin(server);
        editor.find("[name=login]").sendKeys(subject, Keys.TAB, "any", Keys.ENTER);
        editor.click("[name=prompt][value=consent] ~ button");
        return editor;
    }
}
