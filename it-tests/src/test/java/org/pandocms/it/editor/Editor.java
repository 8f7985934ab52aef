package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.time.Duration;
import java.util.function.Function;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The editor's screen. Between calls the browser is in the shell, not in the frame. */
public record Editor(ChromeDriver browser, WebDriverWait waiting, URI server) {
    public static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(Long.getLong("pando.test.patience", 30)))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .pollInSameThread()
                .ignoreException(StaleElementReferenceException.class)
                .untilAsserted(assertion);
    }

    public Canvas canvas() {
        return new Canvas(browser, waiting);
    }

    /** Fills in the sign-in page that the browser shows. */
    public void signIn(String user, String password) {
        WebElement name = waiting.until(page -> page.findElement(By.name("user")));
        name.clear();
        name.sendKeys(user);
        browser.findElement(By.name("password")).sendKeys(password, Keys.ENTER);
    }

    /** Asks for a page, and signs in on the way. */
    public Editor open(Page page, String user, String password) {
        browser.get(server + page.editorPath());
        signIn(user, password);
        awaitEditable();
        return this;
    }

    public void awaitEditable() {
        find("#page-frame[data-editable=true]");
    }

    void awaitOpen(String page, String language) {
        find("#stage[data-page='" + page + "'][data-language=" + language + "] #page-frame");
    }

    void switchTo(String language) {
        click("#languages a[href$='language=" + language + "']");
        find("#stage[data-language=" + language + "]");
        find("#languages [aria-current=true][href$='language=" + language + "']");
    }

    /** Types wherever the keyboard is. */
    public void keys(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    public void chord(Keys modifier, CharSequence key) {
        new Actions(browser).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
    }

    /** Clicks a field and types at once. */
    void type(By field, CharSequence... keys) {
        canvas().click(field);
        keys(keys);
    }

    public void replace(By field, String text) {
        canvas().click(field);
        chord(Keys.CONTROL, "a");
        keys(text);
    }

    public void append(By field, CharSequence... keys) {
        canvas().click(field);
        chord(Keys.CONTROL, Keys.END);
        keys(keys);
    }

    <T> T inFrame(By target, Function<WebElement, T> use) {
        return canvas().with(target, use);
    }

    String shown(By field) {
        return canvas().text(field);
    }

    /** Waits for words on the chrome of the selected field. */
    void awaitChrome(String... words) {
        canvas().awaitChrome(".stack .card", words);
    }

    /** Selects a component in the outline, by words of its row. */
    public void select(String words) {
        click(By.xpath("(//*[@id='outline']/*[contains(., '" + words + "')])[1]"));
        waiting.until(shell -> find("#outline [aria-selected=true]").getText().contains(words));
    }

    /** Runs a command from the palette. */
    public void command(String title) {
        click("#search");
        find(".palette input").sendKeys(title);
        click(By.xpath("//dialog//*[@role='option'][starts-with(., '" + title + "')]"));
    }

    /** Takes a component from the gallery, which is opening, and waits until it is selected. */
    public void take(String component) {
        String before = selected();
        find(".gallery input").sendKeys(component, Keys.ENTER);
        waiting.withMessage(component + " to be added")
                .until(shell -> !selected().equals(before) && !selected().isEmpty());
    }

    /** Adds a component after the selected one, or into the selected area. */
    public void add(String component) {
        click("#add-component");
        take(component);
    }

    /** The uid of the selected component, or an empty string. */
    public String selected() {
        return (String) browser.executeScript(
                "return document.querySelector('#outline [aria-selected=true]')?.dataset.uid ?? ''");
    }

    /** The control of a field, in the topmost dialog or else in the panel that shows. */
    public WebElement control(String field) {
        String selector = "[data-field='" + field + "'] .field-control > *";
        return waiting.withMessage(selector)
                .until(shell -> shell.findElements(By.cssSelector(selector)).stream()
                        .filter(WebElement::isDisplayed)
                        .reduce((first, last) -> last)
                        .orElse(null));
    }

    public void fill(String field, String text) {
        control(field).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    /** Drags a row of a tree into another. */
    public void dragInto(String row, String target) {
        // Near the edge of a list the browser would scroll it away under the pointer.
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(target));
        new Actions(browser).clickAndHold(find(row)).moveByOffset(0, 6).perform();
        // A drop counts only once the browser has heard that the row takes it.
        eventually(() -> {
            new Actions(browser).moveToElement(find(target)).moveByOffset(1, 0).perform();
            assertThat(find(target).getDomAttribute("data-drop")).isEqualTo("UNDER");
        });
        new Actions(browser).release().perform();
    }

    public void undo() {
        click("#undo:not([aria-disabled=true])");
    }

    /** Publishes what the dialog lists, and gives what the editor then says. */
    public String publish() {
        click("#publish");
        return confirmPublish();
    }

    /** The same with the dialog open. */
    String confirmPublish() {
        click(".publishing .primary[aria-disabled=false]");
        return find("#publish-report").getText();
    }

    /** As a date picker does. Typing would depend on the browser's language. */
    void setTime(String within, String local) {
        browser.executeScript(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                find(within + " [type=datetime-local]"),
                local);
    }

    /** Clicks the last button that starts with these words, which is the one in the topmost dialog. */
    public void press(String label) {
        click(By.xpath(
                "(//*[self::button or self::summary][starts-with(normalize-space(), '" + label + "')])[last()]"));
    }

    public void click(String selector) {
        click(By.cssSelector(selector));
    }

    public void click(By target) {
        waiting.withMessage(target::toString).until(page -> {
            try {
                page.findElement(target).click();
                return true;
            } catch (ElementNotInteractableException notYet) {
                return false;
            }
        });
    }

    public void awaitText(String selector, String text) {
        eventually(() -> assertThat(find(selector).getText()).isEqualTo(text));
    }

    public void awaitWords(String selector, String... words) {
        eventually(() -> assertThat(find(selector).getText()).contains(words));
    }

    public void awaitSaved() {
        awaitText("#save-state", "Saved");
    }

    public void awaitNoDialog() {
        waiting.until(shell -> shell.findElements(By.tagName("dialog")).isEmpty());
    }

    public WebElement find(String selector) {
        return waiting.withMessage(selector).until(page -> page.findElement(By.cssSelector(selector)));
    }
}
