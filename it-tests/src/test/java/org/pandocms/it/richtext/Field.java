package org.pandocms.it.richtext;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** One field under a strict policy. In a value that it opens, a bar is the caret and square brackets are the selection. */
final class Field {
    static final List<String> ALL_TOOLS = List.of(
            "h1 h2 h3 h4 h5 h6 quote bold italic underline strike sub sup code link bullets numbers picture table rule clear source"
                    .split(" ", -1));

    private final ChromeDriver browser;

    Field(ChromeDriver browser, URI site) {
        this.browser = browser;
        var bundle = ResourceBundle.getBundle("org.pandocms.editor.texts.rich-text", Locale.ROOT);
        browser.get(site + "/about");
        browser.executeAsyncScript(
                resource("field.js"),
                bundle.keySet().stream().collect(toMap(key -> key.replace("script.", ""), bundle::getString)));
    }

    static String resource(String name) {
        try (InputStream bytes = requireNonNull(Field.class.getResourceAsStream(name))) {
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Field open(String marked) {
        return open(marked, "div", ALL_TOOLS);
    }

    Field open(String marked, String element, List<String> tools) {
        return run("field.open(...arguments)", marked, element, tools);
    }

    Field type(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
        return this;
    }

    Field hold(Keys modifier, CharSequence key) {
        new Actions(browser).keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
        return this;
    }

    Field ctrl(String key) {
        return hold(Keys.CONTROL, key);
    }

    /** Clicks these, one after the other. */
    Field click(String... tools) {
        for (String id : tools) {
            tool(id).click();
        }
        return this;
    }

    WebElement tool(String id) {
        return browser.findElement(By.tagName("pando-rich-toolbar"))
                .getShadowRoot()
                .findElement(By.cssSelector("[data-tool='" + id + "']"));
    }

    /** What dialogs answer from now on. Null cancels them. */
    Field answering(@Nullable Object answer) {
        return run("field.answer = arguments[0]", answer);
    }

    Field paste(String html) {
        return run("field.paste(arguments[0])", html);
    }

    Field run(String script, @Nullable Object... arguments) {
        browser.executeScript(script, arguments);
        return this;
    }

    String read(String expression) {
        return String.valueOf(browser.executeScript("return " + expression));
    }

    String value() {
        return read("field.value");
    }

    /** The tool that has the focus, or else the id of the element that has it. */
    String focused() {
        return read("field.editor.toolbar.shadowRoot.activeElement?.dataset.tool ?? document.activeElement.id");
    }
}
