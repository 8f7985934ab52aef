package org.pandocms.it.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.harness.Browser;

/** Every screen, on a laptop and on an upright tablet. */
@Tag("slow")
class ScreensIT extends DeskJourney {
    private static final int LAPTOP = 1440;
    private static final int TABLET = 820;

    /** The controls of the bars that are out of the window, or under something else. */
    private static final String OUT_OF_REACH = """
            return [...document.querySelectorAll(':is(.top-bar, .canvas-bar, .rail) :is(a, button)')]
              .filter(control => control.checkVisibility()).filter(control => {
                const box = control.getBoundingClientRect();
                return box.right > innerWidth || !control.contains(document.elementFromPoint(box.right - 4, box.top + box.height / 2));
              }).map(control => control.ariaLabel ?? control.textContent.trim());
            """;

    private static void showWidth(int width) {
        Browser.resize(browser(), width, 900);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "content",
                "media",
                "tasks",
                "releases",
                "reports",
                "dashboard",
                "sites",
                "people",
                "access",
                "admin",
                "audit",
                "system",
                "account"
            })
    void isSoundAtBothWidths(String screen) {
        open("dashboard");
        browser().get(baseUrl() + "/pando/" + screen);
        editor.find(screen.equals("tasks") ? "#desk-list button" : "main :is(h1, h2)");

        assertSoundAtBothWidths();
    }

    @Test
    void thePageEditorFoldsItsPanelsWhenATabletIsTurned() {
        edit(page("Title", "Turned"));

        assertSoundAtBothWidths();

        editor.find("#shell.without-left.without-right");
        showWidth(LAPTOP);
        editor.find("#shell:not(.without-left, .without-right)");
    }

    @Test
    void aWorkflowsDiagramIsWholeOnATablet() {
        showWidth(TABLET);
        open("admin?open=" + idAt("/system/Workflows/Sample Workflow"));

        assertThat(browser()
                        .executeScript(
                                "return arguments[0].scrollWidth - arguments[0].clientWidth", editor.find(".diagram")))
                .isEqualTo(0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Languages", "Fields", "Workflow", "Sites"})
    void theFewRightsOfATabAreAllInViewOnATablet(String tab) {
        showWidth(TABLET);
        open("access");
        editor.click(By.xpath("//main//*[@class='segments']/button[.='" + tab + "']"));
        editor.find(".rights[data-area]:not([data-area=CONTENT])");

        assertThat(browser()
                        .executeScript(
                                "return arguments[0].scrollWidth - arguments[0].clientWidth",
                                editor.find(".rights-scroller")))
                .isEqualTo(0L);
    }

    private void assertSoundAtBothWidths() {
        for (int width : List.of(LAPTOP, TABLET)) {
            showWidth(width);
            Editor.eventually(() ->
                    assertThat((List<?>) browser().executeScript(OUT_OF_REACH)).isEmpty());
            assertSound();
        }
    }
}
