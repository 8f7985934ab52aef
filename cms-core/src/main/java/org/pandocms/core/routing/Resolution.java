package org.pandocms.core.routing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.listings.Feed;
import org.pandocms.core.listings.Robots;
import org.pandocms.core.listings.Sitemap;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.redirects.RedirectMap;
import org.pandocms.core.sites.CustomRoute;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Route;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.urls.AddressKeys;
import org.pandocms.core.urls.UrlPaths;

/** Tries each thing that one address can be, in order, and follows no redirect. */
final class Resolution {
    private final Links links;
    private final Site site;
    private final ContentReader reader;
    private final SiteParts parts;
    private final List<String> segments;
    private final List<String> names;

    Resolution(Links anyLanguage, List<String> segments) {
        this.site = anyLanguage.site();
        this.reader = anyLanguage.reader().in(site.languageAt(segments));
        this.links = new Links(reader, site, anyLanguage.address(), "", "");
        this.parts = SiteParts.of(reader, site);
        this.segments = segments;
        this.names = site.namesAt(segments);
    }

    /** Maps go by the address below the site's folder, with its language if it names one. */
    Optional<Answer> byMap(Function<String, @Nullable String> parameter) {
        return parts.redirectMaps().stream()
                .flatMap(map ->
                        RedirectMap.of(map)
                                .match(segments.subList(site.folder().size(), segments.size()), parameter)
                                .stream())
                .findFirst()
                .map(match -> new Answer.Redirect(
                        (match.to().startsWith("/") ? UrlPaths.join(site.folder()) : "") + match.to(),
                        match.permanent(),
                        !match.tookQuery()));
    }

    Optional<Answer> byContent() {
        return custom().or(this::alias)
                .or(this::routed)
                .or(this::inTree)
                .or(this::text)
                .or(this::alternative)
                .or(this::former)
                .or(this::otherLanguage)
                .or(this::wildcard);
    }

    /** An alias shows one of the site's pages under its own address, and sends visitors on to anything else. */
    private Optional<Answer> alias() {
        return parts.aliasAt(names).map(reader.definitions().tree()::require).flatMap(alias -> {
            ElementValue link = ElementValue.parse(alias.ownText(SystemFields.ALIAS_LINK));
            return links.targetOf(link)
                    .filter(target -> link.get("querystring").isEmpty()
                            && link.get("anchor").isEmpty())
                    .flatMap(this::page)
                    .or(() -> links.to(link).map(location -> new Answer.Redirect(location, false, true)));
        });
    }

    private Optional<Answer> custom() {
        for (CustomRoute route : parts.customRoutes()) {
            Optional<Answer> found = route.match(names).map(variables -> new Answer.Custom(route.handler(), variables));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Answer> routed() {
        return parts.routes().stream()
                .flatMap(route -> route.itemAt(reader, names).flatMap(item -> framed(route, item)).stream())
                .findFirst();
    }

    private Optional<Answer> inTree() {
        return site.itemAt(reader, segments)
                .filter(item -> !names.contains(Site.WILDCARD))
                .flatMap(item -> item.is(SystemIds.REDIRECT_TEMPLATE)
                        ? links.to(ElementValue.parse(item.text(SystemFields.REDIRECT_LINK)))
                                .<Answer>map(to ->
                                        new Answer.Redirect(to, !item.isOn(SystemFields.REDIRECT_TEMPORARY), true))
                        : page(item).or(() -> site.serves(item) ? Optional.of(ofAnotherSite(item)) : Optional.empty()));
    }

    /** A page below another site's start item is at home there. */
    private Answer ofAnotherSite(Item item) {
        return new Answer.Page(
                item,
                item,
                Sites.of(reader).urlOf(item, links.address()).orElseGet(() -> whole(site.pathOf(item))),
                List.of());
    }

    private Optional<Answer> text() {
        String name = segments.size() == site.folder().size() + 1
                ? segments.get(site.folder().size()).toLowerCase(Locale.ROOT)
                : "";
        if (name.equals("robots.txt")) {
            return Optional.of(new Answer.Text("text/plain", () -> Optional.of(Robots.of(links))));
        } else if (Sitemap.isNamed(name)) {
            return Optional.of(new Answer.Text("application/xml", () -> new Sitemap(links).file(name)));
        }
        return parts.feedAt(names)
                .map(feed -> new Answer.Text(
                        "application/rss+xml",
                        () -> Optional.of(new Feed(links, feed).rss(site.pathOf(reader.language(), names)))));
    }

    private Optional<Answer> alternative() {
        ItemId key = AddressKeys.ofAlternative(names);
        return reader.definitions().tree().everFiledUnder(key).stream()
                .sorted()
                .flatMap(id -> reader.item(id).stream())
                .filter(item -> AddressKeys.ofAlternatives(item.stored()).anyMatch(key::equals))
                .flatMap(item -> links.inItsLanguage(item).stream())
                .findFirst()
                .map(path -> new Answer.Redirect(path, true, true));
    }

    private Optional<Answer> former() {
        return names.contains(Site.WILDCARD)
                ? Optional.empty()
                : new FormerAddresses(reader, site)
                        .find(
                                names,
                                item -> item.exists() && !item.name().equals(Site.WILDCARD)
                                        ? links.to(item)
                                        : Optional.empty())
                        .map(location -> new Answer.Redirect(location, true, true));
    }

    /** A language that Pando has, and this site doesn't. The site may get it later, so the redirect is temporary. */
    private Optional<Answer> otherLanguage() {
        boolean unwanted = !names.isEmpty()
                && names.size() == segments.size() - site.folder().size()
                && Language.parse(names.get(0))
                        .flatMap(reader.definitions().languages()::item)
                        .isPresent();
        return unwanted
                ? Optional.of(new Answer.Redirect(
                        site.pathOf(site.defaultLanguage(), names.subList(1, names.size())), false, true))
                : Optional.empty();
    }

    private Optional<Answer> wildcard() {
        return Wildcards.find(reader, site, names)
                .map(found -> new Answer.Page(
                        found.page(),
                        found.page(),
                        whole(site.pathOf(
                                reader.language(),
                                names.stream().map(Names::dashed).toList())),
                        found.taken()));
    }

    /** One of the site's own pages, or an item that one of its routes shows. */
    Optional<Answer> page(Item item) {
        return parts.routes().stream()
                .filter(route -> route.namesOf(item).isPresent())
                .flatMap(route -> framed(route, item).stream())
                .findFirst()
                .or(() -> links.inItsLanguage(item)
                        .filter(path -> site.serves(item))
                        .map(path -> new Answer.Page(item, item, whole(path), List.of())));
    }

    private Optional<Answer> framed(Route route, Item item) {
        return reader.item(route.page())
                .flatMap(frame -> parts.routedPathOf(item)
                        .map(path -> new Answer.Page(item, frame.inAnyLanguage(), whole(path), List.of())));
    }

    private String whole(String path) {
        return Sites.of(reader).canonicalAddressOf(site, links.address()) + path;
    }
}
