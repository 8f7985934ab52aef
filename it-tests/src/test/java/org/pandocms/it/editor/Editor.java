package org.pandocms.it.editor;

import java.net.URI;
import java.util.function.Function;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The editor's screen. Between calls the browser is in the shell, not in the frame. */
record Editor(ChromeDriver browser, WebDriverWait waiting, URI server) {
    /** Fills in the sign-in page that the browser shows. */
    void signIn(String user, String password) {
        WebElement name = waiting.until(page -> page.findElement(By.name("user")));
        name.clear();
        name.sendKeys(user);
        browser.findElement(By.name("password")).sendKeys(password, Keys.ENTER);
    }

    /** Asks for a page, signs in on the way, and waits for nothing but the frame. */
    Editor open(Page page, String user, String password) {
        browser.get(server + page.editorPath());
        signIn(user, password);
        find("#page-frame");
        return this;
    }

    void awaitEditable() {
        find("#page-frame[data-editable=true]");
    }

    /** Clicks a field and types at once. */
    void type(By field, CharSequence... keys) {
        inFrame(field, element -> {
            element.click();
            element.sendKeys(keys);
            return element;
        });
    }

    void replace(By field, String text) {
        type(field, Keys.chord(Keys.CONTROL, "a"), text);
    }

    void append(By field, CharSequence... keys) {
        type(field, Keys.chord(Keys.CONTROL, Keys.END), String.join("", keys));
    }

    <T> T inFrame(By target, Function<WebElement, T> use) {
        browser.switchTo().frame(find("#page-frame"));
        try {
            waiting.until(page -> page.findElement(By.cssSelector("[data-pando-overlay]")));
            return use.apply(browser.findElement(target));
        } finally {
            browser.switchTo().defaultContent();
        }
    }

    String shown(By field) {
        return inFrame(field, element -> element.getDomProperty("textContent"));
    }

    /** The words on the chrome of the selected field. */
    String chrome() {
        return inFrame(
                By.cssSelector("[data-pando-overlay]"),
                overlay -> overlay.getShadowRoot()
                        .findElement(By.cssSelector(".selected .label"))
                        .getText());
    }

    /** Clicks Publish, and gives what the editor then says. */
    String publish() {
        find("#publish").click();
        return find("#publish-report").getText();
    }

    void press(String label) {
        waiting.until(page -> page.findElement(By.xpath("//button[normalize-space()='" + label + "']")))
                .click();
    }

    void awaitText(String selector, String text) {
        waiting.withMessage(() -> selector + " to say " + text)
                .until(page ->
                        page.findElement(By.cssSelector(selector)).getText().equals(text));
    }

    WebElement find(String selector) {
        return waiting.withMessage(selector).until(page -> page.findElement(By.cssSelector(selector)));
    }
}
