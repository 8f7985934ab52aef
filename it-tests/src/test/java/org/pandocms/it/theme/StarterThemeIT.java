package org.pandocms.it.theme;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Axe;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@Tag("slow")
class StarterThemeIT extends Journey {
    private static final String GUIDE = "/about/style-guide";

    @AfterEach
    void theConsoleIsQuiet() {
        Screen.reset(browser());
        // The browser logs each violation of the site's policy as an error.
        assertThat(browserConsole())
                .filteredOn(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .extracting(LogEntry::getMessage)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/cabins",
                "/cabins/shore-cabin",
                "/cabins/star-cabin",
                "/cabins/ridge-cabin",
                "/guided-walks",
                "/timber",
                "/journal",
                "/journal/one-root",
                "/journal/october-gold",
                "/journal/drying-boards",
                "/about",
                GUIDE,
                "/search",
                "/errors/not-found",
                "/errors/error"
            })
    void everyPageIsAccessibleFitsTheScreenAndHasNothingInline(String path) {
        Answer answer = visitor().page(path).ok();
        assertThat(answer.header("Content-Security-Policy")).contains("default-src 'self'");
        assertThat(answer.html().select("style, [style], script:not([src], [type=application/ld+json])"))
                .isEmpty();

        open(path);
        assertSoundOn(Screen.WIDE_LIGHT, Screen.NARROW_DARK);
        // About is the sample of a page that has no Arabic version.
        if (!path.equals("/about")) {
            open("/ar" + (path.equals("/") ? "" : path));
            assertThat(find("html").getDomAttribute("dir")).isEqualTo("rtl");
        }
        assertSoundOn(Screen.WIDE_DARK, Screen.NARROW_LIGHT);
    }

    @Test
    void theColoursAndTheHerosPictureFollowTheScheme() {
        open("/");
        String light = find("body").getCssValue("background-color");
        assertThat(find(".hero img").getDomProperty("currentSrc")).contains("lake-in-autumn");

        Screen.WIDE_DARK.applyTo(browser());

        assertThat(find("body").getCssValue("background-color")).isNotEqualTo(light);
        waiting()
                .until(page -> String.valueOf(find(".hero img").getDomProperty("currentSrc"))
                        .contains("lake-at-night"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ar"})
    void tabsWorkByMouseAndByArrowsThatFollowTheText(String language) {
        openGuide(language);
        List<WebElement> tabs = all("[role=tab]");
        assertThat(shown(".tab")).containsExactly(true, false, false);
        assertThat(tabs.get(0).getRect().x > tabs.get(1).getRect().x).isEqualTo(language.equals("ar"));

        tabs.get(1).click();
        assertThat(shown(".tab")).containsExactly(false, true, false);
        press(forward(language));
        assertThat(shown(".tab")).containsExactly(false, false, true);
        assertThat(focused()).isEqualTo(tabs.get(2));
        assertThat(tabs.get(2).getDomAttribute("aria-selected")).isEqualTo("true");
        press(forward(language));
        assertThat(shown(".tab")).containsExactly(true, false, false);
        press(Keys.END, Keys.HOME, Keys.TAB);
        assertThat(focused()).isEqualTo(find("#grove"));

        openGuide(language, "#ridge");
        waiting().until(page -> shown(".tab").equals(List.of(false, false, true)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ar"})
    void theAccordionKeepsOnePanelOpen(String language) {
        openGuide(language);
        assertThat(shown(".accordion .rich-text")).containsExactly(true, false, false, false);

        all("summary").get(1).click();
        assertThat(shown(".accordion .rich-text")).containsExactly(false, true, false, false);
        press(Keys.TAB, Keys.ENTER);
        assertThat(shown(".accordion .rich-text")).containsExactly(false, false, true, false);
        press(Keys.SPACE);
        assertThat(shown(".accordion .rich-text")).containsOnly(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ar"})
    void theCarouselMovesByButtonsAndArrows(String language) {
        openGuide(language);
        awaitPosition("1–3 / 5");
        assertThat(find(".carousel-previous").getDomAttribute("aria-disabled")).isEqualTo("true");
        assertThat(find(".carousel-previous").getRect().x
                        > find(".carousel-next").getRect().x)
                .isEqualTo(language.equals("ar"));

        find(".carousel-next").click();
        awaitPosition("2–4 / 5");
        press(Keys.ENTER);
        awaitPosition("3–5 / 5");
        assertThat(find(".carousel-next").getDomAttribute("aria-disabled")).isEqualTo("true");
        find(".carousel-previous").click();
        awaitPosition("2–4 / 5");
        // An arrow is the browser's own, and counts from where the row is just then.
        waiting().until(page -> browser().executeScript("""
                const [first, second] = [...document.querySelector(".carousel-track").children].map((slide) => slide.getBoundingClientRect().left);
                return Math.abs(document.querySelector(".carousel-track").scrollLeft - (second - first)) < 2;"""));
        press(Keys.TAB, Keys.TAB, forward(language));
        awaitPosition("3–5 / 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ar"})
    void theModalOpensFromItsButtonALinkOrTheAddressAndGivesTheFocusBack(String language) {
        openGuide(language);
        assertThat(find("#book").isDisplayed()).isFalse();

        find(".modal-button").click();
        assertThat(find("#book:modal form button").getAccessibleName())
                .isEqualTo(language.equals("ar") ? "إغلاق" : "Close");
        assertSoundOn(Screen.NARROW_DARK, Screen.WIDE_LIGHT);
        find("#book form button").click();
        awaitClosedWithFocusOn(".modal-button");

        find("a[href='#book']").sendKeys(Keys.ENTER);
        assertThat(focused()).isEqualTo(find("#book:modal form button"));
        press(Keys.ESCAPE);
        awaitClosedWithFocusOn("a[href='#book']");

        browser().get("about:blank");
        openGuide(language, "#book");
        assertThat(find("#book:modal").isDisplayed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ar"})
    void theWebComponentShowsItsPlaceholdersInSlotsEitherSideOfADivider(String language) {
        openGuide(language);
        WebElement compare = find("pando-compare");
        WebElement slider = find("pando-compare > input");
        int forward = language.equals("ar") ? -1 : 1;
        browser().executeScript("arguments[0].scrollIntoView({block: 'center'})", compare);
        assertThat(browser().executeScript("return arguments[0].assignedSlot.name", find("[slot=first]:has(img)")))
                .isEqualTo("first");
        assertThat(pictureAt(compare, 200 * forward)).contains("lake-at-dusk");

        new Actions(browser()).dragAndDropBy(slider, 304 * forward, 0).perform();

        int dragged = Integer.parseInt(requireNonNull(slider.getDomProperty("value")));
        assertThat(dragged).isCloseTo(75, within(2));
        assertThat(pictureAt(compare, 200 * forward)).contains("lake-in-june");
        press(forward(language));
        assertThat(slider.getDomProperty("value")).isEqualTo(String.valueOf(dragged + 2));
        press(Keys.HOME);
        assertThat(pictureAt(compare, -200 * forward)).contains("lake-at-dusk");
    }

    @Test
    void aTableOfLongWordsFitsANarrowScreen() {
        open("/about");
        ((JavascriptExecutor) browser())
                .executeScript(
                        "document.querySelector('main .rich-text').insertAdjacentHTML('beforeend', arguments[0])",
                        "<table><tr>" + "<td>Accommodation</td>".repeat(6) + "</tr></table>");

        assertSoundOn(Screen.NARROW_LIGHT);
    }

    @Test
    void theMenuOpensOnANarrowScreen() {
        Screen.NARROW_LIGHT.applyTo(browser());
        open("/");
        assertThat(shown(".site-menu li")).containsOnly(false);

        find(".menu-button").click();

        assertSoundOn(Screen.NARROW_LIGHT);
        press(Keys.TAB, Keys.ENTER);
        waiting().until(page -> String.valueOf(page.getCurrentUrl()).endsWith("/cabins"));
    }

    @Test
    void theVideoPlaysWithCaptionsInThePagesLanguage() {
        openGuide("da");

        Object caption = browser().executeAsyncScript("""
                const [video, done] = arguments;
                const track = video.textTracks[0];
                track.mode = 'showing';
                track.oncuechange = () => done(track.activeCues[0].text);
                video.muted = true;
                video.play().catch(error => done(String(error)));
                """, find("video[poster]"));

        assertThat(caption).isEqualTo("[Ingen lyd] Aften ved søen.");
    }

    @Test
    void withoutScriptAllContentCanBeReached() {
        Screen.allowScripts(browser(), false);
        openGuide("en");

        assertThat(shown(".tab, .tab-heading, .carousel .quote:first-child, #book, pando-compare img"))
                .containsOnly(true);
        assertThat(shown(".tab-list, .carousel-controls, .modal-button, pando-compare input"))
                .containsOnly(false);
        assertThat(find(".carousel-track").getCssValue("overflow-x")).isEqualTo("auto");
        all("summary").get(3).click();
        assertThat(shown(".accordion .rich-text")).endsWith(true);
    }

    @Test
    void inTheEditorEveryTextIsInViewAndCanBeTypedIn() {
        String panel = "/content/Aspen/Home/Cabins/Data/Questions/Dogs";
        String id = admin().item(panel).path("id").asString();
        String heading = headingOf(panel);
        open("/pando/edit?item="
                + admin().item("/content/Aspen/Home/About/Style guide")
                        .path("id")
                        .asString());
        find("[name=user]").sendKeys("admin");
        find("[name=password]").sendKeys(adminPassword(), Keys.ENTER);
        browser().switchTo().frame(find("#page-frame[data-editable=true]"));
        try {
            find("[data-pando-overlay]");
            assertThat(all(".tab-heading, .modal-box h2, .carousel blockquote p, .accordion .rich-text"))
                    .hasSize(13)
                    .allMatch(field -> field.getDomAttribute("data-pando-field") != null);
            assertThat(browser().executeScript("""
                    return [...document.querySelectorAll('main [data-pando-field][contenteditable]')].filter(field => {
                      field.scrollIntoView({block: 'center'});
                      const {x, y, width, height} = field.getClientRects()[0] ?? new DOMRect();
                      return !field.contains(document.elementFromPoint(x + width / 2, y + height / 2));
                    }).map(field => field.outerHTML);
                    """)).isEqualTo(List.of());

            WebElement field = find("[data-pando-field^='" + id + "']");
            field.sendKeys(Keys.chord(Keys.CONTROL, "a"), "And the cat?");

            waiting().until(page -> headingOf(panel).equals("And the cat?"));
        } finally {
            browser().get("about:blank");
            admin().patch("/items/" + id, Map.of("fields", Map.of("Heading", heading)))
                    .ok();
        }
    }

    @Test
    void aPageTellsMachinesItsLanguagesItsPlaceAndTheAddress() {
        Document page = visitor().page("/da/timber").ok().html();

        assertThat(page.select("link[rel=alternate][hreflang]").eachAttr("href"))
                .containsExactly(baseUrl() + "/timber", baseUrl() + "/da/timber", baseUrl() + "/ar/timber");
        assertThat(page.select("nav[aria-label=Brødkrummesti] li").eachText()).containsExactly("Forside", "Træ");
        JsonNode business = JsonMapper.shared()
                .readTree(page.expectFirst("script[type=application/ld+json]").data());
        assertThat(business.at("/address/streetAddress").asString()).isEqualTo("Savværksvej 1");
    }

    @Test
    void aWrongAddressGetsTheSitesOwnPageWhichNoMenuLists() {
        Answer answer = visitor().page("/da/nowhere");

        assertThat(answer.status()).isEqualTo(404);
        assertThat(answer.html().select("h1").text()).isEqualTo("Stien ender her");
        assertThat(answer.html().select("header a[href*=errors], link[hreflang]"))
                .isEmpty();
        assertThat(visitor().page("/sitemap.xml").ok().text()).doesNotContain("/errors");
    }

    private static void assertSoundOn(Screen... screens) {
        for (Screen screen : screens) {
            screen.applyTo(browser());
            String where = browser().getCurrentUrl() + " on " + screen;
            assertThat(Axe.violations(browser())).as(where).isEmpty();
            assertThat(
                            browser()
                                    .executeScript(
                                            "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                    .as("overflow of " + where)
                    .isEqualTo(0L);
        }
    }

    private static void awaitPosition(String text) {
        waiting()
                .withMessage(text)
                .until(page -> find(".carousel-position").getText().equals(text));
    }

    private static void awaitClosedWithFocusOn(String selector) {
        waiting().until(page -> !find("#book").isDisplayed() && focused().equals(find(selector)));
    }

    /** The address of the picture that is seen so many pixels to the right of the element's middle. */
    private static String pictureAt(WebElement element, int offset) {
        return String.valueOf(browser().executeScript("""
                const {x, y, width, height} = arguments[0].getBoundingClientRect();
                return document.elementFromPoint(x + width / 2 + arguments[1], y + height / 4).src;
                """, element, offset));
    }

    private static String headingOf(String path) {
        return admin().item(path).at("/fields/Heading/value").asString();
    }

    private static Keys forward(String language) {
        return language.equals("ar") ? Keys.ARROW_LEFT : Keys.ARROW_RIGHT;
    }

    private static void openGuide(String language) {
        openGuide(language, "");
    }

    private static void openGuide(String language, String fragment) {
        open("/" + language + GUIDE + fragment);
    }

    private static void open(String path) {
        browser().get(baseUrl() + path);
    }

    private static void press(Keys... keys) {
        new Actions(browser()).sendKeys(keys).perform();
    }

    private static WebElement focused() {
        return browser().switchTo().activeElement();
    }

    private static List<Boolean> shown(String selector) {
        return all(selector).stream().map(WebElement::isDisplayed).toList();
    }

    private static List<WebElement> all(String selector) {
        return browser().findElements(By.cssSelector(selector));
    }

    private static WebElement find(String selector) {
        return waiting().withMessage(selector).until(page -> page.findElement(By.cssSelector(selector)));
    }
}
