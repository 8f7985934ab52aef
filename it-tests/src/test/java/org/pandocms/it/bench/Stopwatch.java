package org.pandocms.it.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;

/** Takes times within the browser, so that they leave out the way to the driver. See {@code stopwatch.js}. */
record Stopwatch(ChromeDriver browser) {
    /** From an event to the end of the frame that shows its result, and which frame after the event that was. */
    record Span(double nanos, int frames) {}

    static Stopwatch in(ChromeDriver browser) throws IOException {
        browser.executeCdpCommand(
                "Page.addScriptToEvaluateOnNewDocument", Map.of("source", Resources.read("stopwatch.js")));
        return new Stopwatch(browser);
    }

    double untilLoaded(String url) {
        return open(url, "return stopwatch.loaded");
    }

    double untilEditable(String url) {
        return open(url, "return stopwatch.editable");
    }

    /** Gives a span for each goal. All start at the first event of that type which the gesture causes. */
    List<Span> time(Runnable gesture, String event, String... goals) {
        browser.executeScript("return stopwatch.atRest()");
        browser.executeScript("stopwatch.arm(...arguments)", event, List.of(goals));
        gesture.run();
        var spans = (List<?>) requireNonNull(browser.executeScript("return stopwatch.spans"));
        return spans.stream()
                .map(span -> (List<?>) span)
                .map(span -> new Span(nanos(span.get(0)), ((Number) span.get(1)).intValue()))
                .toList();
    }

    /** Starts from a blank page, so that taking down the last one is no part of the time. */
    private double open(String url, String script) {
        browser.get("about:blank");
        browser.get(url);
        return nanos(requireNonNull(browser.executeScript(script)));
    }

    private static double nanos(Object millis) {
        return ((Number) millis).doubleValue() * 1e6;
    }
}
