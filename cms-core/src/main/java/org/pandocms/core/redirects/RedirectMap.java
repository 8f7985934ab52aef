package org.pandocms.core.redirects;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.urls.UrlPaths;

/** The lines of one map, ready to be asked. A plain address wins over a pattern, and one with parameters over one without. */
public final class RedirectMap {
    private static final System.Logger LOG = System.getLogger(RedirectMap.class.getName());
    private static final Pattern GROUP = Pattern.compile("\\$([1-9])");
    private static final Cache<String, RedirectMap> PARSED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(8_000_000)
            .weigher((String raw, RedirectMap map) -> 100 + raw.length())
            .build();

    /** Where a line leads. If the request's parameters chose it, they are not passed on. */
    public record Match(String to, boolean permanent, boolean tookQuery) {}

    private record Compiled(com.google.re2j.Pattern pattern, RedirectLine line) {}

    private final Map<String, List<RedirectLine>> plain = new HashMap<>();
    private final List<Compiled> patterns = new ArrayList<>();

    private RedirectMap(String name, String raw) {
        for (RedirectLine line : RedirectsType.read(
                raw,
                fault -> LOG.log(System.Logger.Level.WARNING, "The redirect map {0} {1}", name, fault.getMessage()))) {
            if (line.isPattern()) {
                patterns.add(new Compiled(line.pattern(), line));
            } else {
                plain.computeIfAbsent(UrlPaths.key(UrlPaths.typed(line.from())), key -> new ArrayList<>(1))
                        .add(line);
            }
        }
    }

    public static RedirectMap of(StoredItem item) {
        return PARSED.get(
                requireNonNullElse(item.ownValue(SystemFields.MAP_REDIRECTS), ""),
                raw -> new RedirectMap(item.name(), raw));
    }

    /** The function gives a parameter of the request, or null. */
    public Optional<Match> match(List<String> segments, Function<String, @Nullable String> parameter) {
        return plain.getOrDefault(UrlPaths.key(segments), List.of()).stream()
                .filter(line -> line.parameters().entrySet().stream()
                        .allMatch(wanted -> wanted.getValue().equals(parameter.apply(wanted.getKey()))))
                .max(Comparator.comparingInt(line -> line.parameters().size()))
                .map(line -> new Match(
                        line.to(), line.permanent(), !line.parameters().isEmpty()))
                .or(() -> matchPattern("/" + String.join("/", segments).replace(' ', '-')));
    }

    private Optional<Match> matchPattern(String path) {
        for (Compiled each : patterns) {
            com.google.re2j.Matcher found = each.pattern().matcher(path);
            if (found.find()) {
                // Encoded and without empty segments, so that nothing in a request can turn a path into another host's
                // address.
                String to = GROUP.matcher(each.line().to())
                        .replaceAll(group -> Matcher.quoteReplacement(
                                UrlPaths.encode(requireNonNullElse(found.group(Integer.parseInt(group.group(1))), ""))
                                        .replace("%2F", "/")));
                return Optional.of(
                        new Match(to.replaceFirst("^/+", "/"), each.line().permanent(), false));
            }
        }
        return Optional.empty();
    }
}
