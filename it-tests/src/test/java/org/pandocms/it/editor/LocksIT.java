package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.pandocms.it.harness.Api;

/** Locks through the API, and what the page editor makes of them. */
@Tag("slow")
class LocksIT extends EditorJourney {
    @Test
    void aLockStopsOthersUntilAnAdministratorChecksItIn() {
        Page page = page("Title", "Forest");
        String item = "/items/" + page.id();
        Api holder = author("holder");
        Api other = author("bystander");

        holder.post(item + "/check-out", Map.of()).ok();

        var refused = admin().patch(item, Map.of("fields", Map.of("Title", "Meadow")));
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.text()).contains("holder");
        assertThat(other.get(item + "/lock").ok().json().at("/lock/owner").asString())
                .isEqualTo("sitecore\\holder");
        assertThat(holder.get("/locks").ok().json().at("/items/0/path").asString())
                .isEqualTo(page.path());
        assertThat(other.post(item + "/check-in", Map.of()).status()).isEqualTo(403);
        admin().post(item + "/check-in", Map.of()).ok();
        other.post(item + "/check-out", Map.of()).ok();
        assertThat(other.send("DELETE", "/-/api/v1/locks", new byte[0])
                        .ok()
                        .json()
                        .path("released")
                        .asInt())
                .isOne();
        assertThat(other.get(item + "/lock").ok().json().path("locked").asBoolean())
                .isFalse();
    }

    @Test
    void whatAnotherHasLockedIsReadOnlyWithTheReason() {
        Page page = page("Title", "Forest");
        Page teaser = page.content("Teaser", "Heading", "Birch");
        page.showing("Teaser", teaser);
        author("keeper").post("/items/" + page.id() + "/check-out", Map.of()).ok();

        Editor editor = edit(page);

        for (By field : List.of(page.field("Title"), teaser.field("Heading"))) {
            editor.canvas().click(field);
            editor.awaitChrome("Locked by keeper");
        }
        assertThat(
                        editor.canvas()
                                .run(
                                        "return document.querySelectorAll('[contenteditable=true], [contenteditable=plaintext-only]').length"))
                .isEqualTo(0L);
    }

    @Test
    void theHolderEditsAndSigningOutReleasesTheLock() {
        Page page = page("Title", "Forest");
        Api holder = author("leaver");
        holder.post("/items/" + page.id() + "/check-out", Map.of()).ok();
        Editor editor = editor().open(page, "leaver", adminPassword());
        editor.replace(page.field("Title"), "Meadow");
        awaitValue(page, "Title", "Meadow");
        editor.awaitSaved();

        editor.find("#account").click();
        editor.press("Sign out");

        Editor.eventually(
                () -> assertThat(holder.get("/locks").ok().json().path("total").asInt())
                        .isZero());
    }

    private static Api author(String name) {
        admin().post("/users", Map.of("name", name, "password", adminPassword(), "roles", List.of("sitecore\\Author")))
                .ok();
        return visitor().signedIn(name, adminPassword());
    }
}
