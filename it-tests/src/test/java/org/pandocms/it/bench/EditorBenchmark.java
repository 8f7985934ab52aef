package org.pandocms.it.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.pandocms.it.bench.Gestures.Round;
import org.pandocms.it.bench.Stopwatch.Span;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.LongPage;
import org.pandocms.it.editor.Weight;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Browser;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;

/** Opens and edits a page of 50 components in Chromium, beside a visitor's load of the same page. */
public final class EditorBenchmark {
    private static final int WARM_UPS = 10;
    private static final int RUNS = 15;
    private static final double MILLISECOND = 1e6;
    private static final double ONE_FRAME = 1e9 / 60;
    private static final double AN_EDIT = 200 * MILLISECOND;

    private static final String MODEL_SIZE = """
            const model = performance.getEntriesByName(`${origin}/pando/api/model`)[0];
            return [model.decodedBodySize, model.encodedBodySize];
            """;
    private static final String FRAME_OPENED =
            "return document.querySelector('#page-frame').contentWindow.performance.timeOrigin";

    private final Editor editor;
    private final Stopwatch stopwatch;
    private final LongPage page;
    private final Verdicts verdicts = new Verdicts();

    private EditorBenchmark(URI server, String password) throws IOException {
        page = new LongPage(new Api(server).signedIn("admin", password));
        var browser = Browser.driver();
        var waiting = new WebDriverWait(browser, Duration.ofSeconds(30), Duration.ofMillis(50));
        waiting.ignoring(StaleElementReferenceException.class);
        stopwatch = Stopwatch.in(browser);
        editor = new Editor(browser, waiting, server);
        browser.get(server + page.editorPath());
        editor.signIn("admin", password);
        editor.awaitEditable();
    }

    public static void main(String[] arguments) throws IOException {
        var folder = Checkout.freshFolder("bench-editor");
        int port = Ports.free();
        String password = UUID.randomUUID().toString();
        var start = Launcher.command("start", "--port", port, "--data", folder.resolve("data"));
        start.environment().put("PANDO_ADMIN_PASSWORD", password);
        new Rig(folder).serve("pando", start, "Pando is ready at");
        System.exit(new EditorBenchmark(URI.create("http://localhost:" + port), password).run() ? 0 : 1);
    }

    private boolean run() {
        System.out.printf(
                "editor: Java %s, Chromium %s, %d cores, median and 90th percentile of %d runs%n",
                Runtime.version(),
                editor.browser().getCapabilities().getBrowserVersion(),
                Runtime.getRuntime().availableProcessors(),
                RUNS);
        weigh();
        open();
        edit();
        return verdicts.allHold();
    }

    private void weigh() {
        Weight weight = Weight.of(editor, page.url());
        verdicts.bytes(
                "Each of " + weight.fields().count() + " fields",
                weight.fields().each(),
                Weight.FOR_A_FIELD);
        verdicts.bytes(
                "Each of " + weight.components().count() + " components",
                weight.components().each(),
                Weight.FOR_A_COMPONENT_OR_PLACEHOLDER);
        verdicts.bytes(
                "Each of " + weight.placeholders().count() + " placeholders",
                weight.placeholders().each(),
                Weight.FOR_A_COMPONENT_OR_PLACEHOLDER);
        verdicts.bytes("The rest of the page", weight.page(), Weight.FOR_THE_PAGE);
        verdicts.bytes("The canvas script, with gzip", weight.canvasScript(), Weight.FOR_THE_CANVAS_SCRIPT);
        var model = (List<?>) requireNonNull(editor.browser().executeScript(MODEL_SIZE));
        System.out.printf(
                Locale.ROOT,
                "  Edit mode adds %,d bytes in all. The model has %,d more, or %,d with gzip.%n",
                weight.added(),
                ((Number) model.get(0)).longValue(),
                ((Number) model.get(1)).longValue());
    }

    private void open() {
        String live = page.url();
        String draft = editor.server() + page.editorPath();
        var warm =
                Timing.inTurns(WARM_UPS, RUNS, () -> stopwatch.untilLoaded(live), () -> stopwatch.untilEditable(draft));
        verdicts.time("A visitor's load", warm.get(0));
        verdicts.time("Until editable", warm.get(1), 2 * warm.get(0).median() + 500 * MILLISECOND);
        var cold = Timing.inTurns(
                0,
                5,
                () -> withEmptyCache().untilLoaded(live),
                () -> withEmptyCache().untilEditable(draft));
        verdicts.time("A visitor's load, empty cache, 5 runs", cold.get(0));
        verdicts.time("Until editable, empty cache, 5 runs", cold.get(1));
    }

    private Stopwatch withEmptyCache() {
        editor.browser().executeCdpCommand("Network.clearBrowserCache", Map.of());
        return stopwatch;
    }

    private void edit() {
        Object opened = editor.browser().executeScript(FRAME_OPENED);
        var gestures = new Gestures(editor, stopwatch, page);
        // Steps of seven lead all over the page, and to no teaser twice.
        List<Round> rounds = IntStream.range(0, WARM_UPS + RUNS)
                .mapToObj(round -> gestures.on(round * 7 % LongPage.TEASERS))
                .toList()
                .subList(WARM_UPS, WARM_UPS + RUNS);
        verdicts.time("Select: the chromes", timing(rounds, Round::chromes), ONE_FRAME);
        long atOnce =
                rounds.stream().filter(round -> round.chromes().frames() == 1).count();
        verdicts.fact("The chromes are in the first frame in %d of %d runs".formatted(atOnce, RUNS), atOnce == RUNS);
        verdicts.time("Select: the panel", timing(rounds, Round::panel));
        verdicts.time("Open the gallery", timing(rounds, Round::gallery));
        verdicts.time("Insert", timing(rounds, Round::insert), AN_EDIT);
        verdicts.time("Move: shown", timing(rounds, Round::moveShown));
        verdicts.time("Move: saved", timing(rounds, Round::move), AN_EDIT);
        verdicts.time("Save", timing(rounds, Round::save), AN_EDIT);
        verdicts.fact(
                "No edit loads the page again",
                requireNonNull(opened).equals(editor.browser().executeScript(FRAME_OPENED)));
    }

    private static Timing timing(List<Round> rounds, Function<Round, Span> span) {
        return new Timing(rounds.stream().map(span).map(Span::nanos).sorted().toList());
    }
}
