package org.pandocms.it.theme;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.pandocms.it.harness.Browser;

/** A visitor's screen and preferences. */
record Screen(int width, String scheme) {
    static final Screen WIDE_LIGHT = new Screen(1440, "light");
    static final Screen WIDE_DARK = new Screen(1440, "dark");
    static final Screen NARROW_LIGHT = new Screen(390, "light");
    static final Screen NARROW_DARK = new Screen(390, "dark");

    /** Motion is reduced, so that no colour is measured on its way to another. */
    void applyTo(ChromeDriver browser) {
        emulate(
                browser,
                List.of(
                        Map.of("name", "prefers-color-scheme", "value", scheme),
                        Map.of("name", "prefers-reduced-motion", "value", "reduce")));
    }

    /** Back to what the other journeys expect of the browser that they share. */
    static void reset(ChromeDriver browser) {
        WIDE_LIGHT.emulate(browser, List.of());
        allowScripts(browser, true);
    }

    static void allowScripts(ChromeDriver browser, boolean allowed) {
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
    }

    private void emulate(ChromeDriver browser, List<Map<String, String>> preferences) {
        Browser.resize(browser, width, 900);
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", preferences));
    }
}
