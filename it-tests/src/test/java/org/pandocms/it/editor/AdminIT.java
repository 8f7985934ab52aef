package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.it.harness.Axe;

/** The Admin application's three parts. */
class AdminIT extends EditorJourney {
    private static Editor openAdmin() {
        Editor editor = edit(page("Title", "Admin"));
        browser().get(baseUrl().resolve("/pando/admin").toString());
        return editor;
    }

    @Test
    void aWorkflowThatIsDesignedOnTheScreenRunsThroughTheApi() {
        Editor editor = openAdmin();
        editor.click("[aria-label='New workflow']");
        editor.keys("Designed", Keys.ENTER);
        editor.awaitWords(".desk-heading", "Designed");
        editor.click("g[aria-label^='Approve,']");
        editor.press("Add action");
        editor.click(By.xpath("//*[@role='menuitem'][contains(., 'Publish')]"));
        editor.keys(Keys.ENTER);
        editor.awaitNoDialog();
        assertThat(Axe.violations(browser())).isEmpty();
        editor.click("g[aria-label^='Draft']");
        editor.click("[data-key='admin.final']");
        editor.awaitWords("dialog", "will count as approved");
        editor.press("Cancel");
        Editor.eventually(() ->
                assertThat(editor.find("[data-key='admin.final']").isSelected()).isFalse());

        String workflow = "{" + idAt("/system/Workflows/Designed").toUpperCase(Locale.ROOT) + "}";
        Page page = page("Title", "Reviewed", "__Workflow", workflow).set("Title", "Revised");
        for (String command : List.of("Submit", "Approve")) {
            admin().post("/items/" + page.id() + "/workflow", Map.of("command", command))
                    .ok();
        }
        assertThat(admin().get("/items/" + page.id() + "/workflow")
                        .ok()
                        .json()
                        .path("state")
                        .asString())
                .isEqualTo("Approved");
    }

    @Test
    void aBadScheduleIsRefusedBesideItsField() {
        Editor editor = openAdmin();
        editor.click("[aria-label='New scheduled task']");
        editor.keys("Late");
        editor.find("[name=Schedule]").sendKeys("30 25 * * *", Keys.ENTER);
        editor.awaitWords("[name=Schedule] + .finding", "25");
    }

    @Test
    void theTestOfAWebhookWhoseHostIsNotAllowedIsLoggedAsFailed() {
        Editor editor = openAdmin();
        editor.click("[aria-label='New webhook']");
        editor.keys("Unlisted", Keys.TAB, baseUrl().resolve("/hook").toString(), Keys.ENTER);
        editor.press("Send a test");
        editor.awaitWords(".test-result", "Failed");
        editor.press("Delivery log");
        editor.awaitWords(".delivery-log", "Unlisted", "PANDO_WEBHOOK_HOSTS");
    }
}
