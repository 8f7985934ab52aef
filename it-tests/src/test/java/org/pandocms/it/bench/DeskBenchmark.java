package org.pandocms.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.counters.Tally;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.reports.ReportIds;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.it.harness.Checkout;
import tools.jackson.databind.JsonNode;

/** Times Admin's screens and the reports on a large site, its exports, and what counting costs a cached page. */
public final class DeskBenchmark {

    private static final int PAGES = Integer.getInteger("pando.bench.pages", 100_000);
    private static final int PICTURES = PAGES / 10;
    private static final int FIRST_PAGE = 50;
    private static final double SECOND = 1e9;
    private static final double MOST_COST = 0.05;

    private final Verdicts verdicts = new Verdicts();

    private DeskBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "desk: Java %s, %d cores, %,d pages, %,d pictures%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                PAGES,
                PICTURES);
        var benchmark = new DeskBenchmark();
        var rig = new Rig(Checkout.freshFolder("bench-desk"));
        Path data = rig.folder("desk");
        String session;
        double counting;
        try (var site = new Articles(data, PAGES)) {
            site.create();
            session = neglect(site.pando);
            counting = countingNanos(site.pando);
        }
        var server = new ArticleServer(rig, data);
        var editor = new EditorSession(server.visitor, session);
        benchmark.screens(editor);
        benchmark.reports(editor);
        benchmark.exports(editor, server);
        benchmark.counting(new Wrk(rig), server, counting);
        System.exit(benchmark.verdicts.allHold() ? 0 : 1);
    }

    /** Gives the reports something to find: a second language, pictures that nobody uses, links to a deleted item. Gives a session's secret. */
    private static String neglect(Pando pando) {
        Consumer<Action<?>> commit = action -> pando.journal().commit(Articles.ADMIN, action);
        pando.publisher().publish(Articles.ADMIN, Articles.subtree("/"));
        commit.accept(Articles.item("/system/Languages/sv", "/templates/System/Language", Map.of()));
        commit.accept(PandoTree.save("/system/Sites/Bench", "Languages", "en|sv"));
        commit.accept(PandoTree.save("/layout/Renderings/Bench Teaser", "Datasource Template", "/templates/Article"));
        commit.accept(new DeleteItem("/content/Bench/Teaser 20", OnLinks.LEAVE));
        commit.accept(new Batch(IntStream.range(0, PICTURES)
                .mapToObj(n -> Articles.item(
                        "/media library/picture-" + n,
                        "/templates/System/Media/Image",
                        Map.of("Blob", Sha256.hex("picture " + n), "Mime Type", "image/png")))
                .toList()));
        commit.accept(Articles.item(
                "/system/Reports/All pages",
                ReportIds.TEMPLATE.toString(),
                Map.of("Query", Articles.ALL + "/*/*", "Columns", "Heading, Text, Link")));
        IntStream.range(0, PAGES / 10)
                .forEach(n -> commit.accept(
                        PandoTree.save(Articles.HOME + Articles.address(n), "Heading", Articles.heading(n, 2))));
        Site site = Sites.of(pando.readers().live(User.VISITOR, Language.ENGLISH))
                .all()
                .get(0);
        for (int n = 0; n < 6_000; n++) {
            pando.administration().deadEnds().note(site, List.of("old-" + n), null);
            if (n % 400 == 0) {
                pando.administration().deadEnds().write();
            }
        }
        pando.accounts().createUser(User.SYSTEM, Articles.ADMIN, "the benchmark's password");
        pando.search().catchUp();
        return pando.identities().sessions().start(Articles.ADMIN, Sessions.Place.EDITOR, "127.0.0.1", "benchmark");
    }

    /** The first answer of each is what is judged, on a server that has just started. */
    private void screens(EditorSession editor) {
        Map<String, Object> trail =
                Map.of("topic", "ALL", "person", "", "item", "", "since", "", "until", "", "after", List.of());
        BiFunction<String, Object, Map<String, Object>> trailBy = (filter, value) -> {
            var question = new HashMap<>(trail);
            question.put(filter, value);
            return question;
        };
        editor.ask("admin/log", Map.of("least", "INFO", "words", ""));
        System.out.println("                                              first   then");
        screen(editor, "Overview", "admin/dashboard", Map.of());
        screen(editor, "Sites and languages", "admin/sites", Map.of());
        screen(editor, "Audit trail", "admin/audit", trail);
        screen(editor, "Audit trail of an item", "admin/audit", trailBy.apply("item", Articles.HOME));
        screen(editor, "Audit trail of a person", "admin/audit", trailBy.apply("person", "nobody"));
        screen(editor, "Audit trail of rights", "admin/audit", trailBy.apply("topic", "RIGHTS"));
        screen(editor, "A commit of 5,000 items", "admin/audit-changes", Map.of("commit", 40, "item", "", "offset", 0));
        Stream.of("JOBS", "CACHES", "SETTINGS")
                .forEach(asked -> screen(
                        editor, "System: " + asked.toLowerCase(Locale.ROOT), "admin/system", Map.of("asked", asked)));
        screen(editor, "Log", "admin/log", Map.of("least", "INFO", "words", "signed"));
        screen(
                editor,
                "Raw item with " + PICTURES + " children",
                "admin/raw",
                Map.of("item", "/media library", "live", false, "offset", 0));
        screen(editor, "List of reports", "reports/offers", Map.of("context", ""));
    }

    private void screen(EditorSession editor, String what, String address, Object question) {
        double first = Timing.nanosOf(() -> editor.ask(address, question));
        double then = Timing.inTurns(0, 5, () -> Timing.nanosOf(() -> editor.ask(address, question)))
                .get(0)
                .median();
        verdicts.fact(
                String.format(Locale.ROOT, "%-38s %,7.0f ms %,4.0f ms", what, first / 1e6, then / 1e6),
                first <= SECOND);
    }

    /** A page is whole once it has its rows, or the report has ended. Each report runs once. */
    private void reports(EditorSession editor) {
        System.out.println("                                          first answer  whole page  all rows");
        for (JsonNode report :
                editor.ask("reports/offers", Map.of("context", "")).required("reports")) {
            long start = System.nanoTime();
            JsonNode found = editor.ask(
                            "reports/run",
                            Map.of("report", report.required("key").asString(), "context", "", "choice", ""))
                    .required("found");
            long answered = System.nanoTime() - start;
            long whole = 0;
            for (int rows = found.required("rows").size();
                    ;
                    rows += found.required("rows").size()) {
                boolean ended = found.required("ended").asBoolean();
                whole = whole == 0 && (ended || rows >= FIRST_PAGE) ? System.nanoTime() - start : whole;
                if (ended) {
                    break;
                }
                found = editor.ask(
                        "reports/rows", Map.of("run", found.required("run").asString(), "from", rows));
            }
            verdicts.fact(
                    String.format(
                            Locale.ROOT,
                            "%-28s %,7d rows %,7.0f ms %,8.0f ms %,7.0f ms",
                            report.required("title").asString(),
                            found.required("total").asInt(),
                            answered / 1e6,
                            whole / 1e6,
                            (System.nanoTime() - start) / 1e6),
                    whole <= SECOND);
        }
    }

    private void exports(EditorSession editor, ArticleServer server) throws IOException {
        Map<String, String> ask = Map.of(
                "report",
                server.admin.item("/system/Reports/All pages").required("id").asString(),
                "context",
                "",
                "choice",
                "");
        for (String format : List.of("CSV", "XLSX")) {
            long start = System.nanoTime();
            var work = new AtomicReference<>(editor.ask("reports/export", Map.of("ask", ask, "format", format)));
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> !work.updateAndGet(state -> editor.ask(
                                    "work", Map.of("job", state.required("job").asString(), "cancel", false)))
                            .path("result")
                            .isNull());
            byte[] file = editor.fetch(
                    "reports/export?file=" + work.get().required("result").asString());
            long nanos = System.nanoTime() - start;
            long rows = (format.equals("CSV") ? new String(file, UTF_8).lines().count() : rowsIn(file)) - 1;
            verdicts.fact(
                    String.format(
                            Locale.ROOT,
                            "%s of %,d rows, %.1f MB, in %.1f s with a heap of 512 MiB",
                            format,
                            rows,
                            file.length / 1e6,
                            nanos / SECOND),
                    rows == PAGES);
        }
    }

    private static long rowsIn(byte[] workbook) throws IOException {
        Path file = Files.write(Files.createTempFile("pando-bench", ".xlsx"), workbook);
        try (var zip = new ZipFile(file.toFile())) {
            return Pattern.compile("<row ")
                    .matcher(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .results()
                    .count();
        } finally {
            Files.delete(file);
        }
    }

    /** What a hit adds: the page's tally and the cache's count of hits, with every core at the same page. */
    private static double countingNanos(Pando pando) {
        Tally tally = pando.administration()
                .counters()
                .tallyOf(pando.readers().live(User.VISITOR, Language.ENGLISH), Set.of(), Set.of(), false);
        var hits = new LongAdder();
        int times = 5_000_000;
        return Timing.inTurns(
                        3,
                        7,
                        () -> Timing.nanosOf(() -> IntStream.range(
                                                0, Runtime.getRuntime().availableProcessors())
                                        .parallel()
                                        .forEach(core -> {
                                            for (int n = 0; n < times; n++) {
                                                tally.count();
                                                hits.increment();
                                            }
                                        }))
                                / times)
                .get(0)
                .median();
    }

    /** There is no switch that turns counting off, so its own time is set against that of a whole hit. */
    private void counting(Wrk wrk, ArticleServer server, double counting) {
        var page = new ServedPage(
                "Pando, cached", server.port, "/", Map.of("Host", Articles.HOST + ":" + server.port), Map.of());
        Supplier<byte[]> bytes = () -> page.fetch().ok().bytes();
        wrk.requestsPerSecond(page, 15, bytes);
        double hit = SECOND / wrk.requestsPerSecond(page, 10, bytes);
        double scrape = Timing.inTurns(
                        20,
                        21,
                        () -> Timing.nanosOf(
                                () -> server.admin.page("/-/metrics").ok()))
                .get(0)
                .median();
        double cost = counting / hit + scrape / (15 * SECOND);
        verdicts.fact(
                String.format(
                        Locale.ROOT,
                        "Counting takes %.0f ns of a hit's %,.0f, and a scrape %.1f ms. With one every 15 s that is %.2f%%, at most %.0f%%",
                        counting,
                        hit,
                        scrape / 1e6,
                        100 * cost,
                        100 * MOST_COST),
                cost <= MOST_COST);
    }
}
