package org.pandocms.core.routing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.UrlPaths;

/** Finds what one site has at an address. A chain of redirects within the site is answered with its end. */
public final class Router {
    private static final System.Logger LOG = System.getLogger(Router.class.getName());
    private static final int MAX_REDIRECTS = 10;

    /** A loop is logged once in a while, and not for each request. */
    private static final Cache<String, Boolean> REPORTED = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(1_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    private final Links links;
    private final Site site;

    public Router(ContentReader reader, Site site, ServerAddress address) {
        this.links = new Links(reader, site, address, "", "");
        this.site = site;
    }

    /**
     * Where the maps make a loop, the address is answered as if there were none.
     *
     * @param segments decoded, and starting with the site's folder
     * @param parameter gives a parameter of the request, or null
     */
    public Optional<Answer> answer(List<String> segments, Function<String, @Nullable String> parameter) {
        if (segments.size() < site.folder().size()
                || segments.size() > site.folder().size() + Tree.MAX_DEPTH) {
            return Optional.empty();
        }
        for (boolean withMaps : List.of(true, false)) {
            var way = new ArrayList<Answer.Redirect>();
            Optional<Answer> end = step(segments, parameter, withMaps);
            while (end.orElse(null) instanceof Answer.Redirect redirect && way.size() <= MAX_REDIRECTS) {
                way.add(redirect);
                end = next(redirect, withMaps);
            }
            if (way.size() <= MAX_REDIRECTS) {
                return way.isEmpty() ? end : Optional.of(shortened(way));
            }
            if (REPORTED.asMap()
                            .putIfAbsent(
                                    site.id() + " "
                                            + way.stream()
                                                    .map(Answer.Redirect::location)
                                                    .min(Comparator.comparing(String::length)
                                                            .thenComparing(Comparator.naturalOrder())),
                                    true)
                    == null) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "The redirects of {0} go on without end: {1}",
                        site.name(),
                        way.stream()
                                .map(redirect -> UrlPaths.asAscii(redirect.location()))
                                .distinct()
                                .limit(4)
                                .collect(Collectors.joining(" → ")));
            }
        }
        return Optional.empty();
    }

    private Optional<Answer> step(
            List<String> segments, Function<String, @Nullable String> parameter, boolean withMaps) {
        var resolution = new Resolution(links, segments);
        return (withMaps ? resolution.byMap(parameter) : Optional.<Answer>empty()).or(resolution::byContent);
    }

    /** Empty if the redirect leaves the site. */
    private Optional<Answer> next(Answer.Redirect redirect, boolean withMaps) {
        String location = redirect.location().startsWith(links.address() + "/")
                ? redirect.location().substring(links.address().toString().length())
                : redirect.location();
        List<String> segments = UrlPaths.typed(location);
        Map<String, String> parameters =
                NameValues.parse(location.replaceFirst("(?s)#.*", "").replaceFirst("(?s)^[^?]*\\??", ""));
        boolean stays = location.startsWith("/")
                && !Site.RESERVED.matcher(location).matches()
                && segments.size() <= site.folder().size() + Tree.MAX_DEPTH
                && Sites.of(links.reader())
                        .answering(links.address(), segments)
                        .filter(site::equals)
                        .isPresent();
        return stays ? step(segments, parameters::get, withMaps) : Optional.empty();
    }

    /** A step that adds parameters or a fragment is the last that can be left out. */
    private static Answer shortened(List<Answer.Redirect> way) {
        int plain = (int) way.stream()
                .takeWhile(step ->
                        !step.location().contains("?") && !step.location().contains("#"))
                .count();
        List<Answer.Redirect> taken = way.subList(0, Math.min(way.size(), plain + 1));
        return new Answer.Redirect(
                taken.get(taken.size() - 1).location(),
                taken.stream().allMatch(Answer.Redirect::permanent),
                taken.stream().allMatch(Answer.Redirect::passesQuery));
    }

    /** One item as a page of this site, wherever the address would have led. */
    public Optional<Answer.Page> pageOf(Item item) {
        return site.serves(item) && item.ancestry().contains(site.startItem())
                ? Optional.of(new Answer.Page(
                        item,
                        item,
                        Sites.of(item.reader()).canonicalAddressOf(site, links.address()) + site.pathOf(item),
                        List.of()))
                : Optional.empty();
    }

    /** The page that a field of the site names, such as the one for errors: in this language, or else in the default one. */
    public Optional<Answer.Page> specialPage(ItemId field, Language language) {
        ContentReader reader = links.reader();
        return reader.find(reader.definitions().tree().require(site.id()).ownText(field)).stream()
                .flatMap(page -> Stream.of(page.in(language), page.in(site.defaultLanguage())))
                .filter(site::serves)
                .findFirst()
                .map(page -> new Answer.Page(page, page, "", List.of()));
    }
}
