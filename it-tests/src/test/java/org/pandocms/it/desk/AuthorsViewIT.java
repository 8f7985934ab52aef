package org.pandocms.it.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** What only developers need is kept out of an author's way. */
class AuthorsViewIT extends DeskJourney {
    private List<String> textsOf(String selector) {
        editor.find(selector);
        return browser().findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void anAuthorHasNoDevelopersBranchesOrReportsAndStillFollowsALinkThere() {
        String password = UUID.randomUUID().toString();
        admin().post("/users", Map.of("name", word, "password", password, "roles", List.of("sitecore\\Author")))
                .ok();
        browser().get(baseUrl() + "/pando/reports");
        editor.signIn(word, password);

        assertThat(textsOf("#desk-list .desk-entry")).contains("Broken links").doesNotContain("Migration", "Usage");

        browser().get(baseUrl() + "/pando/content");
        assertThat(textsOf(".node[aria-level='1']"))
                .contains("Content", "Media library")
                .doesNotContain("Templates", "System");

        browser().get(baseUrl() + "/pando/content?item=" + idAt("/templates/Aspen/Page"));
        editor.awaitText(".node[aria-current=true]", "Page");
    }
}
