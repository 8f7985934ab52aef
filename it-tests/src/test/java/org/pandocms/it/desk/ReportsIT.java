package org.pandocms.it.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.editor.Page;

@Tag("slow")
class ReportsIT extends DeskJourney {

    @Test
    void aBrokenLinkIsMendedAndThatIsUndone() {
        Page gone = page("Title", "Gone");
        Page target = page("Title", "Target");
        Page page =
                page("Body", "<p><a href=\"~/link.aspx?_id=" + gone.id().replace("-", "") + "&amp;_z=z\">Read</a></p>");
        admin().send("DELETE", "/-/api/v1/items/" + gone.id(), new byte[0]).ok();

        openReport("Broken links", page.id());
        editor.awaitWords(".report-table", "Body", "(deleted)");
        assertSound();
        editor.press("Mend");
        pick(target.path(), target.id());

        editor.awaitWords(".report", "Every link leads somewhere");
        assertThat(page.value("Body")).containsIgnoringCase(target.id().replace("-", ""));
        editor.press("Undo");
        editor.awaitWords(".report", "(deleted)");
    }

    @Test
    void anAddressWithMarkupStaysTextAndBecomesARedirect() {
        String address = "/" + word + "/%3Cimg%20src=x%20onerror=alert(1)%3E";
        assertThat(visitor().page(address).status()).isEqualTo(404);

        openReport("Pages not found", "");
        filter(word);
        editor.awaitWords(".report-table", "<img src=x onerror=alert(1)>");
        editor.press("Make a redirect");
        editor.press("Choose a page");
        pick("About", idAt("/content/Aspen/Home/About"));
        confirm();

        awaitGone(".report", word);
        assertThat(visitor().page(address).header("Location")).isEqualTo("/about");
        open("sites");
        editor.click(By.xpath("//*[@class='desk-entry'][contains(., 'Redirects')]"));
        filter(word);
        editor.awaitWords(".report-table", "/about", "Live");
        pressInRow(word, "Remove");
        editor.awaitWords(".report-table", "Removed, still live");
        pressInRow(word, "Publish");
        awaitGone(".report", word);
        assertThat(visitor().page(address).status()).isEqualTo(404);
        assertSound();
    }

    @Test
    void aComponentInAnAreaThatNoViewHasIsMovedIntoOne() {
        Page page = page("Title", "Lost");
        Page teaser = page.published().content("Teaser", "Heading", word).published();
        String component =
                "<r uid='%s' id='" + idAt("/layout/Renderings/Starter/Teaser") + "' ph='%s' ds='" + teaser.id() + "'/>";
        page.set(
                "__Renderings",
                "<r><d id='" + SystemIds.DEFAULT_DEVICE + "' l='" + idAt("/layout/Layouts/Starter/Standard Page") + "'>"
                        + component.formatted(UUID.randomUUID(), "old-sidebar")
                        + component.formatted(UUID.randomUUID(), "left-{" + UUID.randomUUID() + "}-0") + "</d></r>");
        assertThat(visitor().page(page.published().url()).ok().text()).doesNotContain(word);

        openReport("Lost components", page.id());
        editor.awaitWords(".report-table", "old-sidebar", "The view has no such area", "What held it has been removed");
        editor.click("[aria-label='Choose all on this page']");
        editor.click(By.xpath("//*[@class='pager']//button[starts-with(., 'Move')]"));
        choose("To the area", "main");
        confirm();

        editor.awaitWords(".report", "Every component has its area");
        assertThat(visitor().page(page.published().url()).html().select(":containsOwn(" + word + ")"))
                .hasSize(2);
    }

    @Test
    void anAdministratorDefinesAReportFromAQueryAndExportsIt() {
        Page parent = page("Title", "Parent");
        parent.child("Second").set("Title", "=1+1");
        parent.child("First").set("Title", "Zebra");
        openReport("Locked items", parent.id());

        editor.press("New report");
        editor.keys(word);
        labelled("Query").sendKeys("./*[");
        labelled("Columns").sendKeys("Title", Keys.ENTER);
        editor.find("[name=Query] + .finding");
        labelled("Query").sendKeys(Keys.BACK_SPACE);
        confirm();

        editor.awaitWords(".desk-heading", word);
        editor.click(By.xpath("//th/button[.='Title']"));
        editor.awaitWords(".report-table tbody tr", "Second", "=1+1");
        browser()
                .executeScript(
                        "HTMLAnchorElement.prototype.click = function () { fetch(this.href).then((file) => file.text()).then((text) => window.saved = text) }");
        editor.press("Export");
        editor.click(By.xpath("//*[@role='menuitem'][contains(., 'CSV')]"));
        assertThat((String) waiting().until(page -> browser().executeScript("return window.saved")))
                .contains("/Second\",\"'=1+1\"", "Zebra");

        editor.click("[aria-label='Delete the report']");
        awaitGone(".report-list", word);
    }

    @Test
    void anExtensionsReportIsOfferedOnItsTemplates() {
        Page parent = page("Title", "Parent");
        parent.child("Seventeen letters");

        openReport("Locked items", parent.id());
        editor.press("Name lengths");
        editor.awaitWords(".report-table", "Letters", "Seventeen letters", "17");

        openReport("Unused media", idAt("/media library"));
        assertThat(editor.find(".report-list").getText()).doesNotContain("Name lengths");
    }

    @Test
    void everyReportRunsOnTheSampleSite() {
        open("reports?part=" + idAt("/content/Aspen/Home/Cabins"));
        for (String title : List.of("Translations", "Stale pages", "Unused content", "Lost components")) {
            editor.press(title);
            editor.awaitWords(".desk-heading", title);
            awaitReport();
            assertThat(browser().findElements(By.cssSelector(".report .form-error")))
                    .as(title)
                    .isEmpty();
        }
        openReport("Usage", "");
        choose("Show", "Layouts");
        editor.awaitWords(".report-table", "/layout/Layouts");
        assertSound();
    }
}
