package org.pandocms.core.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Placement;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.redirects.RedirectLine;
import org.pandocms.core.redirects.RedirectsType;
import org.pandocms.core.reporting.Fix;
import org.pandocms.core.reporting.Row;
import org.pandocms.core.reporting.Scope;
import org.pandocms.core.reporting.Source;
import org.pandocms.core.rights.Right;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.SiteParts;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.sources.Choice;
import org.pandocms.core.store.Revision;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.urls.UrlPaths;

/** Every way in which a site sends visitors on, and whether the live site does so as the draft says. */
final class AllRedirects implements Source {

    private static final String LIVE = "Live";
    private static final String UNPUBLISHED = "Not published";
    private static final String CHANGED = "Changed, not published";
    private static final int MAX_REVISIONS = 1_000;

    @Override
    public List<String> columns() {
        return List.of("Old address", "Leads to", "Kind", "Site", "State");
    }

    @Override
    public List<Choice> choices(ContentReader reader) {
        return List.of(new Choice("", "All kinds"), new Choice("written", "Maps, redirect items and aliases"));
    }

    @Override
    public void run(Scope scope, Consumer<Row> rows) {
        var listing = new Lister(scope, rows);
        scope.sites().forEach(listing::maps);
        listing.items();
        if (scope.choice.isEmpty()) {
            listing.formerAddresses();
            scope.draft.forEach(Tree.Part.ITEMS_WITH_VALUES, scope.draft.past().everWithAlternatives(), id -> {
                scope.reader.item(id).filter(scope::contains).ifPresent(listing::alternatives);
                scope.advance(1);
            });
        }
    }

    private static final class Lister {

        private final Scope scope;
        private final Consumer<Row> rows;
        private final ContentReader live;
        private final LiveAnswers answers;
        private final Set<Site> sites;

        Lister(Scope scope, Consumer<Row> rows) {
            this.scope = scope;
            this.rows = rows;
            this.live = scope.records.readers().live(scope.reader.user(), Language.ENGLISH);
            this.answers = new LiveAnswers(live, scope.themed.address());
            this.sites = Set.copyOf(scope.sites());
        }

        void maps(Site site) {
            for (StoredItem stored : SiteParts.of(scope.reader, site).redirectMaps()) {
                scope.reader.item(stored.id()).ifPresent(map -> lines(site, map));
            }
        }

        private void lines(Site site, Item map) {
            Map<String, RedirectLine> published =
                    live.item(map.id()).map(Lister::linesOf).orElseGet(LinkedHashMap::new);
            var publish = new Fix.Publish(map.id().toString());
            boolean mayPublish = scope.reader.mayInAny(Right.PUBLISH, map);
            linesOf(map).forEach((key, line) -> {
                RedirectLine was = published.remove(key);
                String state = was == null
                        ? UNPUBLISHED
                        : !was.equals(line)
                                ? CHANGED
                                : answers.leadsNowhere(site.id(), line) ? "Live, but leads nowhere" : LIVE;
                rows.accept(rowOf(site, line, state)
                        .opening(map)
                        .with(publish, mayPublish && !line.equals(was))
                        .with(
                                new Fix.Redirect(site.id().toString(), line.from(), line.to(), line.permanent()),
                                scope.reader.may(Right.WRITE, map)));
                scope.advance(1);
            });
            published
                    .values()
                    .forEach(line -> rows.accept(rowOf(site, line, "Removed, still live")
                            .opening(map)
                            .with(publish, mayPublish)));
        }

        private static Row rowOf(Site site, RedirectLine line, String state) {
            return Row.plain(
                    line.isPattern()
                                    || line.from().contains("?")
                                    || !line.from().startsWith("/")
                            ? line.from()
                            : VisitorsLost.readable(line.from()),
                    line.to(),
                    line.permanent() ? "Permanent" : "Temporary",
                    site.name(),
                    state);
        }

        /** Of two for one address, the first wins. A faulty line sends nobody anywhere, and the log names it. */
        private static Map<String, RedirectLine> linesOf(Item map) {
            var lines = new LinkedHashMap<String, RedirectLine>();
            RedirectsType.read(map.text(SystemFields.MAP_REDIRECTS), new ArrayList<IllegalArgumentException>()::add)
                    .forEach(line -> lines.putIfAbsent(line.key(), line));
            return lines;
        }

        void items() {
            for (ItemId template : scope.templatesLike(Set.of(SystemIds.REDIRECT_TEMPLATE, SystemIds.ALIAS_TEMPLATE))) {
                scope.draft.forEach(Tree.Part.ITEMS_WITH_VALUES, scope.draft.instancesOf(template), id -> {
                    scope.reader.item(id).map(Item::inAnyLanguage).ifPresent(this::item);
                    scope.advance(1);
                });
            }
        }

        private void item(Item item) {
            boolean alias = item.is(SystemIds.ALIAS_TEMPLATE);
            Sites all = Sites.of(scope.reader);
            Optional<Site> owner = alias
                    ? item.ancestry().stream()
                            .flatMap(id -> all.byId(id).stream())
                            .findFirst()
                    : all.owning(item);
            owner.filter(sites::contains).ifPresent(site -> {
                ItemId field = alias ? SystemFields.ALIAS_LINK : SystemFields.REDIRECT_LINK;
                String address = item.text(SystemFields.ALIAS_ADDRESS);
                String from = alias
                        ? "/"
                                + String.join(
                                        "/",
                                        address.isEmpty()
                                                ? List.of(Names.dashed(item.name()))
                                                : UrlPaths.typed(address))
                        : site.pathOf(item);
                Optional<String> to = scope.themed.linksFor(item, site).to(ElementValue.parse(item.text(field)));
                String state = live.item(item.id())
                        .map(was -> !was.path().equals(item.path())
                                        || !was.stored()
                                                .values(Slot.SHARED)
                                                .equals(item.stored().values(Slot.SHARED))
                                ? CHANGED
                                : to.isEmpty() ? "Live, but leads nowhere" : LIVE)
                        .orElse(UNPUBLISHED);
                rows.accept(Row.plain(from, to.orElse(""), alias ? "Alias" : "Redirect item", site.name(), state)
                        .opening(item)
                        .with(
                                new Fix.Publish(item.id().toString()),
                                !state.startsWith(LIVE) && scope.reader.mayInAny(Right.PUBLISH, item)));
            });
        }

        /** Pages below one that has moved follow it, and are not listed one by one. */
        void formerAddresses() {
            Snapshot releases = scope.records.store().head(Timeline.LIVE);
            var listed = new HashSet<String>();
            releases.past().everMoved().stream()
                    .flatMap(id -> formerPlaces(releases, id))
                    .forEach(former -> {
                        scope.advance(1);
                        ContentReader then = scope.records
                                .readers()
                                .at(releases.at(former.step()), scope.reader.user(), Language.ENGLISH);
                        scope.reader
                                .item(former.item().id())
                                .ifPresent(page -> then.item(page.id())
                                        .ifPresent(was -> siteOf(was).ifPresent(site -> {
                                            String from = site.pathOf(was.in(site.defaultLanguage()));
                                            if (listed.add(site.id() + from)
                                                    && answers.at(site.id(), from)
                                                                    .orElse(null)
                                                            instanceof Answer.Redirect redirect) {
                                                rows.accept(Row.plain(
                                                                from,
                                                                redirect.location(),
                                                                "Former address",
                                                                site.name(),
                                                                LIVE)
                                                        .opening(page));
                                            }
                                        })));
                    });
        }

        /** The item as it last stood in each place but its present one. */
        private static Stream<Revision> formerPlaces(Snapshot releases, ItemId id) {
            var places = new HashSet<Placement>();
            return releases.past().revisionsOf(id, MAX_REVISIONS).stream()
                    .filter(revision -> places.add(revision.item().placement()))
                    .skip(1);
        }

        void alternatives(Item page) {
            List<String> addresses = alternativesOf(page);
            if (!addresses.isEmpty()) {
                List<String> published =
                        live.item(page.id()).map(Lister::alternativesOf).orElse(List.of());
                siteOf(page)
                        .ifPresent(site -> addresses.forEach(from -> rows.accept(Row.plain(
                                        from,
                                        site.pathOf(page.in(site.defaultLanguage())),
                                        "Alternative address",
                                        site.name(),
                                        published.contains(from) ? LIVE : UNPUBLISHED)
                                .opening(page))));
            }
        }

        private static List<String> alternativesOf(Item page) {
            return page.stored()
                    .ownText(SystemFields.ALTERNATIVE_URLS)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }

        private Optional<Site> siteOf(Item page) {
            return Sites.of(page.reader())
                    .owning(page)
                    .filter(site -> sites.stream().anyMatch(each -> each.id().equals(site.id())));
        }
    }
}
