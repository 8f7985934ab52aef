package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.openqa.selenium.By;
import org.openqa.selenium.Point;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * The page in the editor's frame, with its chromes. The frame is scaled, which the driver knows nothing of, so the
 * pointer goes to places that are worked out here.
 */
public record Canvas(ChromeDriver browser, WebDriverWait waiting) {
    private static final String PLACE = """
            const [element, across, down, done] = arguments;
            const box = () => element.getClientRects()[0] ?? new DOMRect();
            if (element.getRootNode() === document && (box().top < 90 || box().bottom > innerHeight - 90)) {
              element.scrollIntoView({block: 'center', behavior: 'instant'});
            }
            // The chromes follow in the next frame.
            requestAnimationFrame(() => requestAnimationFrame(() =>
              done([box().x + box().width * across, box().y + box().height * down, innerWidth, element.isConnected])));
            """;

    /** Waits for the element, and uses it. What the page replaces meanwhile is looked up again. */
    public <T> T with(By target, Function<WebElement, T> use) {
        return waiting.withMessage(target::toString)
                .until(shell -> {
                    WebElement frame = browser.findElement(By.cssSelector("#page-frame"));
                    try {
                        browser.switchTo().frame(frame);
                        return Optional.ofNullable(use.apply(browser.findElement(target)));
                    } finally {
                        browser.switchTo().defaultContent();
                    }
                })
                .orElse(null);
    }

    public Object run(String script) {
        return with(By.tagName("body"), body -> browser.executeScript(script));
    }

    String text(By target) {
        return with(target, element -> element.getDomProperty("textContent"));
    }

    List<String> texts(String selector) {
        return with(
                By.tagName("body"),
                body -> Jsoup.parse(body.getDomProperty("outerHTML"))
                        .select(selector)
                        .eachText());
    }

    public void awaitTexts(String selector, String... texts) {
        Editor.eventually(() -> assertThat(texts(selector)).containsExactly(texts));
    }

    /** Finds something on the layer above the page, also within the rich-text toolbar. */
    public static By chrome(String selector) {
        return new By() {
            @Override
            public List<WebElement> findElements(SearchContext context) {
                SearchContext layer = context.findElement(By.cssSelector("[data-pando-overlay]"))
                        .getShadowRoot();
                return (selector.startsWith("[data-tool")
                                ? layer.findElement(By.cssSelector("pando-rich-toolbar"))
                                        .getShadowRoot()
                                : layer)
                        .findElements(By.cssSelector(selector));
            }

            @Override
            public String toString() {
                return "the chrome " + selector;
            }
        };
    }

    public void awaitChrome(String selector, String... words) {
        Editor.eventually(() -> assertThat(this.<String>with(
                        By.tagName("body"),
                        body -> chrome(selector).findElements(browser).stream()
                                .map(element -> element.getDomProperty("innerText"))
                                .collect(Collectors.joining("\n"))))
                .contains(words));
    }

    int countChromes(String selector) {
        return with(
                By.tagName("body"),
                body -> chrome(selector).findElements(browser).size());
    }

    /** A point in an element, given by its share of the width and the height. */
    Point pointIn(By target, double across, double down) {
        List<?> place = waiting.until(shell -> Optional.of(
                        with(target, element -> (List<?>) browser.executeAsyncScript(PLACE, element, across, down)))
                .filter(found -> found.get(3).equals(true))
                .orElse(null));
        var frame = (List<?>)
                browser.executeScript(
                        "const {x, y, width} = document.querySelector('#page-frame').getBoundingClientRect(); return [x, y, width]");
        double scale = number(frame, 2) / number(place, 2);
        return new Point((int) (number(frame, 0) + number(place, 0) * scale), (int)
                (number(frame, 1) + number(place, 1) * scale));
    }

    public Actions over(By target, double across, double down) {
        Point point = pointIn(target, across, down);
        return new Actions(browser, Duration.ZERO).moveToLocation(point.x, point.y);
    }

    public void click(By target) {
        over(target, 0.5, 0.5).click().perform();
    }

    public void click(String selector) {
        click(By.cssSelector(selector));
    }

    public void press(String chrome) {
        click(chrome(chrome));
    }

    private static double number(List<?> numbers, int index) {
        return ((Number) numbers.get(index)).doubleValue();
    }
}
