package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;

@Tag("slow")
class NavigationIT extends EditorJourney {
    @Test
    void theFrontDoorLeadsToTheSampleSitesStartPage() {
        browser().get(baseUrl() + "/pando");
        editor().signIn("admin", adminPassword());
        editor().awaitEditable();

        assertThat(browser().getCurrentUrl())
                .contains("/pando/edit?item="
                        + admin().item("/content/Aspen/Home").path("id").asString());
        assertThat(rows()).contains("Home", "About").doesNotContain("Data");
        assertQuietConsole();
    }

    @Test
    void choosingAPageChangesTheAddressAndBackReturns() {
        Page parent = page("Title", "Parent");
        Page child = parent.child("Child");
        Page grandchild = child.child("Grandchild");
        Editor editor = edit(parent);
        assertThat(rows()).contains("Child").doesNotContain("Grandchild");

        editor.find(".ui-treenode-content:has([data-item='" + child.id() + "']) .ui-tree-toggler")
                .click();
        editor.find("[data-item='" + grandchild.id() + "']").click();
        editor.find("#stage[data-page='" + grandchild.id() + "'] iframe");
        assertThat(editor.shown(By.tagName("h1"))).isEqualTo("Grandchild");
        assertThat(browser().getCurrentUrl()).contains(grandchild.id());

        browser().navigate().back();
        editor.find("#stage[data-page='" + parent.id() + "'] iframe");
        assertThat(editor.shown(By.tagName("h1"))).isEqualTo("Parent");
        assertQuietConsole();
    }

    @Test
    void theTreeWorksByKeyboard() {
        Page parent = page("Title", "Parent");
        Page child = parent.child("Child");
        Editor editor = edit(child);
        editor.find("#pages [data-item='" + parent.id() + "']").click();
        editor.find("#stage[data-page='" + parent.id() + "'] iframe");

        new Actions(browser()).sendKeys(Keys.ARROW_DOWN, Keys.ENTER).perform();

        editor.find("#stage[data-page='" + child.id() + "'] iframe");
    }

    @Test
    void aLongBranchIsShownInParts() {
        Page parent = page("Title", "Many");
        IntStream.rangeClosed(10, 61).forEach(number -> parent.child("Leaf " + number));
        Editor editor = edit(parent);
        assertThat(rows()).contains("Leaf 59").doesNotContain("Leaf 60");

        editor.find(".ui-treenode:has(> * [data-item='" + parent.id() + "']) .tree-more")
                .click();

        waiting().until(shell -> rows().contains("Leaf 61"));
    }

    @Test
    void previewShowsWhatWasJustTypedWithoutMarkersAndItsLinksStayInTheDraft() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);
        String shell = browser().getWindowHandle();

        editor.replace(page.field("Title"), "Draft words");
        editor.command("Preview in a new tab");
        browser()
                .switchTo()
                .window(waiting()
                        .until(tabs -> tabs.getWindowHandles().stream()
                                .filter(tab -> !tab.equals(shell))
                                .findFirst()
                                .orElse(null)));
        try {
            editor.awaitText("h1", "Draft words");
            assertThat(browser().getPageSource()).doesNotContain("data-pando-field");
            editor.find(".site-menu a[href^='/about']").click();
            editor.awaitText("h1", "About us");
            assertThat(browser().getCurrentUrl()).contains("/about?pando_mode=preview");
        } finally {
            browser().close();
            browser().switchTo().window(shell);
        }
    }

    @Test
    void anExpiredViewRecovers() {
        Page parent = page("Title", "Parent");
        Page child = parent.child("Child");
        Editor editor = edit(parent);
        browser()
                .executeScript(
                        "document.getElementsByName('jakarta.faces.ViewState').forEach(state => state.value = '1:2')");

        editor.find("[data-item='" + child.id() + "']").click();

        editor.find("#stage[data-page='" + child.id() + "'] [data-editable=true]");
    }

    @Test
    void offlineTheEditorStaysOnItsPage() {
        Page parent = page("Title", "Parent");
        Page child = parent.child("Child");
        Editor editor = edit(parent);
        var conditions = new ChromiumNetworkConditions();
        conditions.setOffline(true);
        browser().setNetworkConditions(conditions);
        try {
            editor.click("#pages [data-item='" + child.id() + "']");

            editor.awaitWords("#complaint", "can’t be opened just now");
            assertThat(browser().getCurrentUrl()).contains(parent.id());
        } finally {
            browser().deleteNetworkConditions();
        }
        editor.click("#pages [data-item='" + child.id() + "']");
        editor.awaitOpen(child.id(), "en");
    }

    @Test
    void aDeletedPageCanBeTakenOffAndRestoredAfterTheNoticeHasGone() {
        Page parent = page("Title", "Parent");
        Page child = parent.child("Fallen " + parent.id().substring(0, 8)).published();
        String address = child.url();
        admin().send("DELETE", "/-/api/v1/items/" + child.id(), new byte[0]).ok();
        Editor editor = edit(parent);

        editor.command("Deleted pages");
        editor.awaitWords(".deleted-pages > :first-child", "Fallen", "Still live");
        editor.click(".deleted-pages > :first-child button");
        Editor.eventually(
                () -> assertThat(editor.find(".deleted-pages > :first-child").getText())
                        .doesNotContain("Still live"));
        assertThat(visitor().page(address).status()).isEqualTo(404);
        editor.click(".deleted-pages > :first-child button");

        editor.awaitOpen(child.id(), "en");
    }

    private static List<String> rows() {
        return Jsoup.parse(browser().getPageSource()).select(".tree-row").eachText();
    }
}
