package org.pandocms.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;

/** Times what rights add to a read, among many users and roles, and a backup of a large site beside an author who saves. */
public final class RightsBenchmark {
    private static final int PAGES = Integer.getInteger("pando.bench.pages", 100_000);
    private static final int USERS = 10_000;
    private static final int ROLES = 1_000;
    private static final int READ = 10_000;
    private static final int PER_REQUEST = 50;
    private static final int CALLERS = 200;
    private static final double MOST = 1.3;

    private final Verdicts verdicts = new Verdicts();

    private RightsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "rights: Java %s, %d cores, %,d users, %,d roles%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                USERS,
                ROLES);
        var benchmark = new RightsBenchmark();
        var rig = new Rig(Checkout.freshFolder("bench-rights"));
        benchmark.reads(rig);
        new BusyBackup(rig, PAGES).run(benchmark.verdicts);
        System.exit(benchmark.verdicts.allHold() ? 0 : 1);
    }

    private void reads(Rig rig) throws IOException {
        Path data = rig.folder("reads");
        List<String> authors;
        List<String> administrators;
        List<ItemId> pages;
        try (var site = new Articles(data, READ)) {
            site.create();
            Pando pando = site.pando;
            populate(pando);
            ContentReader all = pando.readers().draft(Articles.ADMIN, Language.ENGLISH);
            List<Item> folders = all.require(Articles.ALL).children();
            secure(pando, folders);
            pages = folders.stream()
                    .flatMap(folder -> all.childIds(folder.id()).stream())
                    .toList();
            authors = IntStream.range(0, CALLERS)
                    .mapToObj(n -> tokenOf(pando, "user" + n * (USERS / CALLERS)))
                    .toList();
            administrators = IntStream.range(0, CALLERS)
                    .mapToObj(n -> tokenOf(pando, "admin" + n))
                    .toList();
            compare(
                    "A field, in the core",
                    Timing.inTurns(30, 31, inCore(pando, authors, pages), inCore(pando, administrators, pages)));
        }
        Api server = new ArticleServer(rig, data).visitor;
        // Or whoever came first would load each page for the other.
        pages.forEach(page ->
                server.withToken(administrators.get(0)).get("/items/" + page).ok());
        compare(
                "GET /items/ID",
                Timing.inTurns(30, 21, overHttp(server, authors, pages), overHttp(server, administrators, pages)));
    }

    /** The roles form a tree that is five deep, and each user is directly in five of them. */
    private static void populate(Pando pando) throws IOException {
        for (int n = 0; n < ROLES; n++) {
            pando.accounts().createRole(Articles.ADMIN, "role" + n, n == 0 ? Set.of() : Set.of("role" + (n - 1) / 5));
        }
        var random = new Random(1);
        var list = new StringBuilder("User,Roles,Administrator\n");
        IntStream.range(0, USERS)
                .forEach(n -> list.append("user" + n + ","
                        + random.ints(5, 0, ROLES)
                                .mapToObj(role -> "role" + role)
                                .collect(Collectors.joining("|")) + ",no\n"));
        IntStream.range(0, CALLERS).forEach(n -> list.append("admin" + n + ",,yes\n"));
        pando.identities()
                .userImport()
                .run(Articles.ADMIN, new ByteArrayInputStream(list.toString().getBytes(UTF_8)), false);
    }

    /** Only the topmost role may read the articles, and each folder has rules for ten more, so that every role has some. */
    private static void secure(Pando pando, List<Item> folders) {
        pando.journal()
                .commit(
                        Articles.ADMIN,
                        PandoTree.save(
                                Articles.ALL, "__Security", "ar|Everyone|p*|!*|ar|sitecore\\role0|p*|+item:read|"));
        for (int n = 0; n < folders.size(); n++) {
            String rules = IntStream.range(n * 10, n * 10 + 10)
                    .mapToObj(role -> "ar|sitecore\\role" + role + "|p*|+item:read|+item:write|-item:delete|")
                    .collect(Collectors.joining());
            pando.journal()
                    .commit(Articles.ADMIN, PandoTree.save(folders.get(n).id().toString(), "__Security", rules));
        }
        if (pando.readers()
                .draft(new User("sitecore\\outsider", Set.of(), false), Language.ENGLISH)
                .find(Articles.ALL + "/group-0/article-0")
                .isPresent()) {
            throw new IllegalStateException("Rights are not checked");
        }
    }

    private static String tokenOf(Pando pando, String user) {
        return pando.identities().tokens().issue(pando.accounts().user(user).orElseThrow());
    }

    /** Each request looks its caller up, and reads a page's worth of items from all over the site. */
    private static DoubleSupplier inCore(Pando pando, List<String> tokens, List<ItemId> pages) {
        var random = new Random(tokens.hashCode());
        return () -> Timing.nanosOf(() -> tokens.forEach(token -> {
                    ContentReader reader =
                            pando.readers().draft(pando.identities().tokens().userOf(token), Language.ENGLISH);
                    for (int n = 0; n < PER_REQUEST; n++) {
                        if (!reader.require(pages.get(random.nextInt(pages.size())))
                                .text("Heading")
                                .startsWith("Article")) {
                            throw new IllegalStateException("A wrong value was read");
                        }
                    }
                }))
                / tokens.size()
                / PER_REQUEST;
    }

    private static DoubleSupplier overHttp(Api server, List<String> tokens, List<ItemId> pages) {
        var random = new Random(tokens.hashCode());
        return () -> Timing.nanosOf(() -> tokens.forEach(token -> server.withToken(token)
                        .get("/items/" + pages.get(random.nextInt(pages.size())))
                        .ok()))
                / tokens.size();
    }

    private void compare(String what, List<Timing> times) {
        times.get(0).print(what + ", by authors");
        times.get(1).print(what + ", by administrators");
        double ratio = times.get(0).median() / times.get(1).median();
        verdicts.fact(
                String.format(Locale.ROOT, "That is %.2f times as long, at most %.1f", ratio, MOST), ratio <= MOST);
    }
}
