package org.pandocms.web.themes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.urls.UrlPaths;

/** A theme with those that it extends. Of two files with one path, the nearer theme's counts. */
public final class Theme {
    public static final String URL_PREFIX = "/-/themes/";

    private static final Pattern INCLUDED = Pattern.compile("~\\{\\s*([\\w./-]+)");
    private static final Pattern VARYING =
            Pattern.compile("\\.(createNow|createToday|randomAlphanumeric)|@(now|random\\w*)\\(|new java\\.util\\.");

    /** A file that may be served. */
    record Asset(Path file, String hash) {}

    private final String name;
    private final List<ThemeFolder> chain;
    private final List<String> problems;
    private final String fingerprint;
    private final Map<String, View> views = new HashMap<>();
    private final Map<String, Asset> assets = new HashMap<>();

    /** The chain has the nearest theme first. */
    Theme(String name, List<ThemeFolder> chain, List<String> problems) {
        this.name = name;
        this.chain = chain;
        this.problems = problems;
        this.fingerprint = Sha256.hex(
                        chain.stream().map(ThemeFolder::assets).toList().toString())
                .substring(0, 12);
        var alone = new HashMap<String, View>();
        for (ThemeFolder folder : chain) {
            folder.assets()
                    .forEach((path, hash) ->
                            assets.putIfAbsent(path, new Asset(folder.root().resolve(path), hash)));
            folder.views().forEach((path, source) -> {
                var view = new View(
                        folder.name() + "/" + path,
                        folder.origin() + "/" + path,
                        source,
                        placeholdersIn(source),
                        VARYING.matcher(source).find());
                alone.putIfAbsent(path, view);
                alone.putIfAbsent(view.name(), view);
            });
        }
        alone.forEach((path, view) -> views.put(path, withIncluded(view, alone)));
    }

    /** The XML parser, because the HTML one drops elements that are out of place in a fragment, such as a lone row. */
    private static Set<String> placeholdersIn(String source) {
        return !source.contains("cms:placeholder")
                ? Set.of()
                : Jsoup.parse(source, "", Parser.xmlParser()).getElementsByAttribute("cms:placeholder").stream()
                        .map(element -> element.attr("cms:placeholder").strip().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet());
    }

    private static View withIncluded(View view, Map<String, View> all) {
        var reached = new ArrayList<>(List.of(view));
        for (int i = 0; i < reached.size(); i++) {
            INCLUDED.matcher(reached.get(i).source())
                    .results()
                    .map(found -> all.get(fileName(found.group(1))))
                    .filter(other -> other != null && !reached.contains(other))
                    .forEach(reached::add);
        }
        return new View(
                view.name(),
                view.file(),
                view.source(),
                reached.stream().flatMap(each -> each.placeholders().stream()).collect(Collectors.toUnmodifiableSet()),
                reached.stream().anyMatch(View::varies));
    }

    private static String fileName(String path) {
        return Names.dashed(path.endsWith(".html") ? path : path + ".html");
    }

    /** Why it, or a theme that it extends, could not be read. */
    public List<String> problems() {
        return problems;
    }

    /** By its path, with or without {@code .html}. A theme's name before the path picks that theme's own file. */
    public Optional<View> view(String path) {
        return Optional.ofNullable(views.get(fileName(path)));
    }

    public Optional<View> layout(String itemName) {
        return view("layouts/" + itemName + ".html");
    }

    /** A component's usual view is the variant that is named like the component. */
    public Optional<View> component(String itemName, String variant) {
        return view("components/" + itemName + "/" + variant + ".html");
    }

    /** The address of a file, by its path in the theme. */
    public Optional<String> urlOf(String path) {
        return assets.containsKey(path)
                ? Optional.of(URL_PREFIX + name + "/" + fingerprint + UrlPaths.join(List.of(path.split("/", -1))))
                : Optional.empty();
    }

    /** The stylesheets and scripts that are named like a view, or like its folder, and so come with it. */
    public List<String> companionsOf(View view) {
        String path =
                view.name().substring(view.name().indexOf('/') + 1, view.name().length() - ".html".length());
        String[] parts = path.split("/", -1);
        return stylesAndScripts(
                parts.length == 3
                        ? Stream.of(parts[0] + "/" + parts[1] + "/" + parts[1], path)
                                .distinct()
                        : Stream.of(path));
    }

    /** Those that are named like a theme of the chain, and so come with every page. The nearest theme's are last. */
    public List<String> ownAssets() {
        return stylesAndScripts(IntStream.range(0, chain.size())
                .mapToObj(i -> "assets/" + chain.get(chain.size() - 1 - i).name()));
    }

    private List<String> stylesAndScripts(Stream<String> stems) {
        return stems.flatMap(stem -> Stream.of(stem + ".css", stem + ".js"))
                .flatMap(path -> urlOf(path).stream())
                .toList();
    }

    String fingerprint() {
        return fingerprint;
    }

    Optional<Asset> asset(String path) {
        return Optional.ofNullable(assets.get(path));
    }
}
