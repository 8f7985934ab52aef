package org.pandocms.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Batches;

/** Many small sites, all live, with 600 layouts and components between them. Each site has 556 items. */
record Estate(int sites) {
    static final Estate FULL = new Estate(Integer.getInteger("pando.bench.sites", 900));
    static final int AUTHORS = 50;
    static final int PAGES_OF_A_SITE = 270;

    private static final int SECTIONS = 13;
    private static final int LAYOUTS = 30;
    private static final int COMPONENTS = 570;
    private static final int COMPONENTS_OF_A_PAGE = 5;
    private static final int SITES_AT_ONCE = 9;
    private static final String THEME = "estate";
    private static final String SYSTEM = "/templates/System/";
    private static final String TEMPLATE = "/templates/Article";

    int pages() {
        return sites * PAGES_OF_A_SITE;
    }

    private static String homeOf(int site) {
        return "/content/Estate/site-" + site;
    }

    private static String below(int page) {
        return "/section-" + page % PAGES_OF_A_SITE % SECTIONS + "/page-" + page;
    }

    static String pathOf(int page) {
        return homeOf(page / PAGES_OF_A_SITE) + below(page);
    }

    static String addressOf(int page) {
        return "http://site-" + page / PAGES_OF_A_SITE + ".localhost" + below(page);
    }

    /** Its data folder. With {@code -Dpando.bench.data=DIR}, that is made once and kept. */
    Path onH2(Rig rig) throws IOException {
        String kept = System.getProperty("pando.bench.data");
        Path data = kept == null ? rig.folder(sites + "-sites") : Path.of(kept, sites + "-sites");
        if (!Files.exists(data.resolve("authors"))) {
            long start = System.nanoTime();
            create(Files.createDirectories(data));
            System.out.printf(
                    Locale.ROOT,
                    "  Made %d sites in %.0f s: a database of %,d MB%n",
                    sites,
                    (System.nanoTime() - start) / 1e9,
                    Files.size(data.resolve("database/pando.mv.db")) >> 20);
        }
        return data;
    }

    /** Makes it in a data folder, with its search indexes and a token for each author. */
    void create(Path data) throws IOException {
        Path theme = data.resolve("themes").resolve(THEME);
        for (int n = 0; n < COMPONENTS; n++) {
            Resources.write("pando/bench-page.html", theme.resolve("layouts/layout-" + n % LAYOUTS + ".html"));
            Resources.write("pando/bench-teaser.html", theme.resolve("components/part-" + n + "/part-" + n + ".html"));
        }
        try (Pando pando = Pando.open(Settings.load(data), Clock.systemUTC())) {
            Function<CreateItem, ItemId> make =
                    item -> pando.journal().commit(Articles.ADMIN, item).result();
            Articles.template().forEach(item -> pando.journal().commit(Articles.ADMIN, item));
            List<ItemId> layouts = IntStream.range(0, LAYOUTS)
                    .mapToObj(n -> Articles.item("/layout/Layouts/Layout " + n, SYSTEM + "Layout/Layout", Map.of()))
                    .map(make)
                    .toList();
            List<ItemId> components = IntStream.range(0, COMPONENTS)
                    .mapToObj(n -> Articles.item(
                            "/layout/Renderings/Part " + n, SYSTEM + "Layout/Renderings/View rendering", Map.of()))
                    .map(make)
                    .toList();
            pando.journal()
                    .commit(
                            Articles.ADMIN,
                            Articles.item(
                                    "/content/Estate",
                                    SYSTEM + "Common/Folder",
                                    Map.of("__Security", "ar|sitecore\\Everyone|pd|+item:write|")));
            pando.publisher().publish(Articles.ADMIN, Articles.subtree("/"));
            for (List<Integer> some :
                    Batches.of(IntStream.range(0, sites).boxed().toList(), SITES_AT_ONCE)) {
                pando.journal()
                        .commit(
                                Articles.ADMIN,
                                new Batch(some.stream()
                                        .flatMap(site -> actionsFor(site, layouts, components))
                                        .toList()));
                pando.publisher()
                        .publish(
                                Articles.ADMIN,
                                Articles.subtree(some.stream()
                                        .flatMap(site -> Stream.of(homeOf(site), "/system/Sites/site-" + site))
                                        .toArray(String[]::new)));
            }
            pando.search().catchUp();
            Files.write(
                    data.resolve("authors"),
                    IntStream.range(0, AUTHORS)
                            .mapToObj(n -> {
                                var author = new User("sitecore\\author" + n, Set.of(), false);
                                pando.accounts().createUser(Articles.ADMIN, author, Profile.NONE, null);
                                return pando.identities().tokens().issue(author);
                            })
                            .toList());
        }
    }

    private static Stream<Action<?>> actionsFor(int site, List<ItemId> layouts, List<ItemId> components) {
        var random = new Random(site);
        Function<String, CreateItem> page = path -> Articles.item(
                path,
                TEMPLATE,
                Map.of(
                        "Heading",
                        path,
                        "Text",
                        new Teaser(site).text(),
                        "__Renderings",
                        IntStream.range(0, COMPONENTS_OF_A_PAGE)
                                .mapToObj(n -> "<r uid=\"%s\" id=\"%s\" ph=\"main\" ds=\"%s\" />"
                                        .formatted(
                                                ItemId.random().braced(),
                                                components
                                                        .get(random.nextInt(COMPONENTS))
                                                        .braced(),
                                                n == 1 && path.contains("/page-")
                                                        ? "local:/Teaser"
                                                        : n < 2
                                                                ? ""
                                                                : homeOf(site) + "/section-"
                                                                        + random.nextInt(SECTIONS)))
                                .collect(Collectors.joining(
                                        "",
                                        "<r><d id=\"%s\" l=\"%s\">"
                                                .formatted(
                                                        SystemIds.DEFAULT_DEVICE.braced(),
                                                        layouts.get(site % LAYOUTS)
                                                                .braced()),
                                        "</d></r>"))));
        var actions = new ArrayList<Action<?>>(List.of(
                page.apply(homeOf(site)),
                Articles.item(
                        "/system/Sites/site-" + site,
                        SYSTEM + "Site",
                        Map.of(
                                "Host",
                                "site-" + site + ".localhost",
                                "Start Item",
                                homeOf(site),
                                "Languages",
                                "en",
                                "Theme",
                                THEME)),
                Articles.item(homeOf(site) + "/Data", SYSTEM + "Common/Folder", Map.of())));
        IntStream.range(0, SECTIONS).forEach(section -> actions.add(page.apply(homeOf(site) + "/section-" + section)));
        for (int number = site * PAGES_OF_A_SITE; number < (site + 1) * PAGES_OF_A_SITE; number++) {
            actions.add(page.apply(pathOf(number)));
            actions.add(Articles.item(
                    pathOf(number) + "/Teaser",
                    TEMPLATE,
                    Map.of("Heading", "Teaser " + number + ".", "Text", new Teaser(number).text())));
        }
        return actions.stream();
    }
}
