package org.pandocms.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.openqa.selenium.chrome.ChromeDriver;

/** Runs axe-core's default rules, best practices included, on the page that the browser shows. */
public final class Axe {
    private static final String SOURCE = source();

    private Axe() {}

    /** One line for each element that breaks a rule. */
    public static List<String> violations(ChromeDriver browser) {
        return violations(browser, "html");
    }

    /** The same within the elements that a selector finds. Frames are left out. */
    public static List<String> violations(ChromeDriver browser, String selector) {
        if (Boolean.FALSE.equals(browser.executeScript("return 'axe' in window"))) {
            browser.executeScript(SOURCE);
        }
        // With preload, axe waits ten seconds for a video that loads nothing until it is played.
        Object found = browser.executeAsyncScript("""
                axe.run(arguments[0], {preload: false, iframes: false, resultTypes: ['violations']})
                  .then(result => result.violations.flatMap(rule =>
                    rule.nodes.map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`)))
                  .then(arguments[1], error => arguments[1]([String(error)]));
                """, selector);
        return ((List<?>) requireNonNull(found)).stream().map(String::valueOf).toList();
    }

    private static String source() {
        try (InputStream script = requireNonNull(Axe.class.getResourceAsStream("/axe.min.js"))) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
