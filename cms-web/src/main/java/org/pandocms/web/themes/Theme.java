package org.pandocms.web.themes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.pandocms.core.item.Names;

/** The files under {@code pando/themes/NAME}. A name that no theme has gives a theme without views. */
public record Theme(String name) {
    /** Holds the generic view's own files. */
    public static final Theme GENERIC = new Theme("generic");

    static final String URL_PREFIX = "/-/themes/";

    /** Names come from content and from addresses, so they must not be able to leave the theme's folder. */
    private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,254}");

    private static final Cache<String, Optional<View>> VIEWS =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(10_000).build();

    public Optional<View> layout(String itemName) {
        return resource("layouts/" + Names.dashed(itemName) + ".html").flatMap(Theme::view);
    }

    public Optional<View> component(String itemName) {
        String folder = Names.dashed(itemName);
        return resource("components/" + folder + "/" + folder + ".html").flatMap(Theme::view);
    }

    public String assetUrl(String file) {
        return URL_PREFIX + name + "/" + file;
    }

    Optional<byte[]> asset(String file) {
        return resource("assets/" + file)
                .filter(resource -> file.matches(".*\\.\\w+"))
                .flatMap(Theme::read);
    }

    private Optional<String> resource(String path) {
        String resource = "pando/themes/" + name + "/" + path;
        boolean plain = FILE_NAME.matcher(name).matches()
                && Arrays.stream(path.split("/", -1)).allMatch(FILE_NAME.asMatchPredicate());
        return plain ? Optional.of(resource) : Optional.empty();
    }

    private static Optional<View> view(String resource) {
        return VIEWS.get(
                resource,
                key -> read(resource).map(bytes -> new View(resource, placeholdersIn(new String(bytes, UTF_8)))));
    }

    /** The XML parser, because the HTML one drops elements that are out of place in a fragment, such as a lone row. */
    private static Set<String> placeholdersIn(String source) {
        return Jsoup.parse(source, "", Parser.xmlParser()).getElementsByAttribute("cms:placeholder").stream()
                .map(element -> element.attr("cms:placeholder").strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Optional<byte[]> read(String resource) {
        try (InputStream bytes = Theme.class.getClassLoader().getResourceAsStream(resource)) {
            return bytes == null ? Optional.empty() : Optional.of(bytes.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
