package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Axe;
import org.pandocms.it.harness.Forms;

/** The screens for all people, and for one's own account. */
@Tag("slow")
class PeopleIT extends EditorJourney {
    private final String name = "u" + UUID.randomUUID().toString().substring(0, 8);

    @Test
    void aSpreadsheetsListIsImportedAndOneOfItsPeopleDisabled(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(
                folder.resolve("staff.csv"),
                "\ufeffOur staff;;\r\nUSER NAME;Full Name;roles\r\n" + name + ";<b>Åse;Author\r\n;;\r\n" + name
                        + "2;Bo;\r\n");
        Editor editor = Newsroom.visit("admin", "/pando/people");
        editor.find(".desk-entry");

        editor.press("Import…");
        editor.find("dialog [type=file]").sendKeys(list.toString());
        editor.press("Import 2 people");
        editor.awaitNoDialog();
        browser().get(baseUrl() + "/pando/people?user=sitecore%5C" + name);
        editor.awaitText(".desk-heading h2", "<b>Åse");
        assertThat(Axe.violations(browser())).isEmpty();

        editor.click(".desk-heading [aria-label=More]");
        editor.click(By.xpath("//*[@role='menuitem'][starts-with(., 'Disable')]"));
        editor.click("dialog .primary");
        editor.awaitWords(".desk-heading", "Disabled");
        assertThat(admin().get("/users/" + name).ok().json().path("disabled").asBoolean())
                .isTrue();
        assertQuietConsole();
    }

    @Test
    void anAuthorTurnsTwoStepSignInOnAndIsThenAskedForACode() throws Exception {
        Editor editor = ownAccount();
        editor.press("Turn on…");
        var key = new SecretKeySpec(
                new Base32()
                        .decode(editor.find("dialog code")
                                .getDomProperty("textContent")
                                .replace(" ", "")),
                "HmacSHA1");
        var app = new TimeBasedOneTimePasswordGenerator();
        assertThat(Axe.violations(browser())).isEmpty();
        editor.find("dialog [name=code]")
                .sendKeys(
                        app.generateOneTimePasswordString(key, Instant.now()), Keys.TAB, Newsroom.PASSWORD, Keys.ENTER);
        assertThat(editor.find("dialog .secret").getDomProperty("value").lines())
                .hasSize(8);

        assertThat(visitor()
                        .post("/tokens", Map.of("user", name, "password", Newsroom.PASSWORD))
                        .text())
                .contains("takes a code");
        browser().executeCdpCommand("Network.clearBrowserCookies", Map.of());
        browser().get(baseUrl() + "/pando/account");
        editor.signIn(name, Newsroom.PASSWORD);
        editor.find("#code").sendKeys("12345", Keys.ENTER);
        editor.awaitWords("[role=alert]", "The code is wrong");
        editor.find("#code")
                .sendKeys(app.generateOneTimePasswordString(key, Instant.now().plusSeconds(30)), Keys.ENTER);
        editor.awaitText(".desk-heading h2", name);
    }

    @Test
    void aTokenIsMadeUsedAndRevokedAndAnotherBrowserSignedOut() {
        Editor editor = ownAccount();
        Api other =
                Forms.inEditor(visitor().withHeader("User-Agent", "Firefox/140 (Windows)"), name, Newsroom.PASSWORD);

        editor.press("New token");
        editor.find("dialog [name=name]").sendKeys("Reports");
        editor.find("dialog [type=password]").sendKeys(Newsroom.PASSWORD, Keys.ENTER);
        Api script = visitor().withToken(editor.find("dialog .secret").getDomProperty("value"));
        editor.press("Done");
        String page = "/items/" + page("Title", "Read only").id();
        script.get(page).ok();
        assertThat(script.patch(page, Map.of("fields", Map.of("Title", "Mine"))).text())
                .contains("scope write");

        editor.click("[aria-label='Revoke: Reports']");
        editor.awaitWords("#desk-details", "There are none");
        assertThat(script.get(page).status()).isEqualTo(401);
        editor.click("[aria-label='Sign out: Firefox on Windows']");
        Editor.eventually(
                () -> assertThat(other.page("/pando/api/token").status()).isEqualTo(401));
        assertThat(Axe.violations(browser())).isEmpty();
    }

    @Test
    void theProfilesZoneAndLanguageOverrideTheBrowsersAndTheSites() {
        Editor editor = ownAccount();
        new Select(editor.find("[name=timeZone]")).selectByValue("Asia/Tokyo");
        new Select(editor.find("[name=language]")).selectByValue("da");
        editor.press("Save profile");
        Editor.eventually(() -> assertThat(
                        admin().get("/users/" + name).json().path("timeZone").asString())
                .isEqualTo("Asia/Tokyo"));

        browser().get(baseUrl() + "/pando");
        editor.find("#stage[data-language=da]");
        Page page = page("Title", "Dated");
        browser().get(baseUrl() + page.editorPath() + "&language=en");
        editor.awaitEditable();
        editor.command("Publishing dates");
        editor.awaitWords("dialog", "Tokyo time");
        editor.setTime(".dates-section > :nth-of-type(1)", "2031-07-01T09:00");
        editor.press("Save dates");
        awaitValue(page, "__Publish", "20310701T000000Z");
    }

    private Editor ownAccount() {
        admin().post("/users", Map.of("name", name, "password", Newsroom.PASSWORD, "roles", List.of("Author")))
                .ok();
        Editor editor = Newsroom.visit(name, "/pando/account");
        editor.awaitText(".desk-heading h2", name);
        return editor;
    }
}
