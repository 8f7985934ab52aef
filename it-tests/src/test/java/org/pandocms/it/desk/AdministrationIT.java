package org.pandocms.it.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;
import org.pandocms.it.harness.Axe;

/** Admin's screens for the overview, sites, the audit trail and the system. */
class AdministrationIT extends DeskJourney {

    @Test
    void theOverviewChartsTodaysViews() {
        visitor().page("/").ok();
        open("dashboard");

        editor.awaitWords(".dashboard", "Page views", "Changes", "Pages from the cache", "Database connections");
        assertThat(editor.find(".chart .chart-day:last-child").getDomAttribute("title"))
                .doesNotEndWith(": 0");
        assertSound();
    }

    @Test
    void aSecondSiteIsMadeInANewLanguageAndPublished() {
        String folder = "/content/" + word;
        Page.create(admin(), "/content", word, SystemIds.FOLDER_TEMPLATE.toString(), new String[0]);
        Page home = Page.create(
                admin(), folder, "Home", "/templates/Aspen/Page", new String[] {"Title", "Welcome " + word});
        Page site = Page.create(admin(), "/system/Sites", word, SystemIds.SITE_TEMPLATE.toString(), new String[] {
            "Host", word + ".localhost", "Start Item", home.id(), "Theme", "starter"
        });
        open("sites?open=languages");
        editor.press("New language");
        editor.keys("fo", Keys.ENTER);
        editor.awaitNoDialog();
        choose("What Faroese falls back to", "Danish");
        Editor.eventually(() -> assertThat(at("/system/Languages/fo").value("Fallback Language"))
                .isEqualTo("da"));
        assertSound();

        open("sites?open=" + site.id());
        editor.click("[aria-label='New site']");
        editor.keys(word + " Faroes");
        choose("Main language", "Faroese");
        labelled("Hosts").sendKeys(word + ".localhost", Keys.ENTER);
        editor.awaitWords("[name=Host] + .finding", word);
        labelled("Hosts").sendKeys(Keys.HOME, "fo.");
        assertThat(Axe.violations(browser())).isEmpty();
        confirm();
        editor.awaitWords(".admin-facts", "Not live", "Faroese", "fo." + word + ".localhost");
        editor.press("Publish the site");
        editor.click(".publishing .primary[aria-disabled=false]");
        editor.find(".admin-facts .verdict.live");

        Document page = visitor()
                .page("http://fo." + word + ".localhost:" + baseUrl().getPort() + "/")
                .ok()
                .html();
        assertThat(page.selectFirst("html").attr("lang")).isEqualTo("fo");
        assertThat(page.text()).contains("Welcome " + word);

        editor.press("Edit");
        labelled("Hosts").sendKeys(Keys.END, ", also." + word + ".localhost", Keys.ENTER);
        editor.press("Publish these settings");
        editor.find(".admin-facts .verdict.live");
        visitor()
                .page("http://also." + word + ".localhost:" + baseUrl().getPort() + "/")
                .ok();
    }

    private static Page at(String path) {
        return new Page(admin(), idAt(path));
    }

    @Test
    void theAuditTrailShowsWhoChangedWhatWithTheDifference() {
        Page page = page("Title", "Before").set("Title", "<i>" + word + "</i>");
        page.set("__Security", "ar|sitecore\\Author|pe|-item:write|pd|-item:write|");
        open("audit");
        editor.awaitWords(".audit-trail", "admin signed in from");

        labelled("Item").click();
        pick(page.path(), page.id());
        awaitGone(".audit-trail", "signed in");
        editor.click(".audit-trail details:nth-of-type(2) summary");
        editor.awaitText(".audit-changes del", "Before");
        editor.awaitText(".audit-changes ins", "<i>" + word + "</i>");
        assertSound();

        editor.press("Rights");
        editor.awaitWords(".audit-trail", "admin changed who has access to");
        editor.click(".audit-trail summary");
        editor.awaitWords(".audit-changes", "sitecore\\Author is denied item:write here and below");
        labelled("User name").sendKeys("nobody");
        editor.awaitWords(".audit-trail", "Nothing fits");
        open("audit?until=2020-01-01");
        editor.awaitWords(".audit-trail", "Nothing fits");
    }

    @Test
    void theLogGrowsByItselfAndIsFilteredByARequest() {
        open("system");
        editor.awaitWords(".server-log", "signed in");
        admin().withHeader("X-Request-Id", "id-" + word)
                .post("/roles", Map.of("name", word))
                .ok();

        editor.press("Request id-" + word);
        awaitGone(".server-log", "signed in");
        editor.awaitWords(".server-log", "made the role sitecore\\" + word);
        assertSound();
        editor.press("Errors");
        editor.awaitWords(".server-log", "No entry fits");
    }

    @Test
    void jobsCachesAndSettingsAreShownAndTheCachesEmptied() {
        Page page = page("Title", "Cached");
        admin().post("/releases?wait=false", Map.of("items", List.of(page.id())))
                .ok();
        open("system?open=jobs");
        editor.awaitWords(".job-table tbody tr", "Publish", "admin", "Done");

        visitor().page(page.url()).ok();
        assertThat(visitor().page(page.url()).header("Pando-Cache")).isEqualTo("hit");
        editor.press("Caches and themes");
        editor.awaitWords(".cache-table tbody tr", "Pages", "%");
        editor.awaitWords(".theme-table", "starter");
        editor.press("Empty the page caches");
        editor.awaitWords("#toast", "anew");
        assertThat(visitor().page(page.url()).header("Pando-Cache")).isEqualTo("miss");
        assertSound();

        editor.press("Settings");
        editor.awaitWords(".setting-table", "PANDO_MEDIA_CACHE_MB 2048 Default");
        assertSound();
    }

    @Test
    void theRawBrowserShowsStoredValuesAndFollowsIds() {
        Page page = page("Title", "Live title").published().set("Title", "<b>Draft title</b>");
        open("system?open=raw&part=" + page.id());

        editor.awaitWords(".raw-item", "en, version 1", "<b>Draft title</b>");
        assertSound();
        editor.press("Live");
        editor.awaitWords(".raw-item", "Live title");
        editor.click(By.linkText(idAt("/templates/Aspen/Page")));
        editor.awaitWords(".raw-children", "__Standard Values");
    }

    @Test
    void aSiteIsDeletedAndTakenOffAndItsPagesStay() {
        Page home = Page.create(admin(), "/content", word, "/templates/Aspen/Page", new String[] {"Title", word});
        Page site = Page.create(admin(), "/system/Sites", word, SystemIds.SITE_TEMPLATE.toString(), new String[] {
            "Host", word + ".localhost", "Start Item", home.id()
        });
        admin().post("/releases", Map.of("site", word)).ok();
        String address = "http://" + word + ".localhost/";
        assertThat(visitor().page(address).text()).contains("<title>" + word);
        open("sites?open=" + site.id());

        editor.press("Delete the site");
        editor.press("Take it off the site");
        editor.awaitWords("#still-live", "is off the site.");

        assertThat(visitor().page(address).text()).doesNotContain("<title>" + word);
        assertThat(home.value("Title")).isEqualTo(word);
    }
}
