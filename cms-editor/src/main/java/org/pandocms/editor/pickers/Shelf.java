package org.pandocms.editor.pickers;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.media.Media;
import org.pandocms.core.pageediting.Datasources;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Filter;
import org.pandocms.core.search.Results;
import org.pandocms.core.search.Search;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.sources.Choice;
import org.pandocms.core.sources.FieldSource;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.pages.PageSearch;
import org.pandocms.editor.preview.Draft;

/** The items that one picker offers, as a tree. Each function takes a parent, or null for the top. */
record Shelf(
        Function<@Nullable Item, List<Choice>> contents,
        boolean tree,
        Supplier<FieldSource.Reach> reach,
        List<Filter> filters) {
    /** How many children of one item are looked at. */
    private static final int MAX_SEEN = 5_000;

    private static final int MAX_HITS = 50;

    /** How many of the best hits are tried for being selectable. */
    private static final int MAX_TRIED = 500;

    /** The pages of all sites, this one first, with the folders between them. */
    static Shelf ofPages(Draft draft) {
        List<Item> starts = Stream.concat(Stream.of(draft.site()), Sites.of(draft.reader()).all().stream())
                .map(Site::startItem)
                .distinct()
                .flatMap(id -> draft.reader().item(id).stream())
                .toList();
        return below(
                        starts,
                        item -> Layout.isPageInAnyLanguage(item) || PageSearch.leadsToPages(item),
                        item -> Layout.isPageInAnyLanguage(item) || starts.contains(item))
                .among(Filter.Is.PAGE);
    }

    static Shelf ofMedia(Draft draft, boolean picturesOnly) {
        Predicate<Item> wanted = item -> Media.of(item)
                .filter(media -> !picturesOnly || ItemJson.isPicture(media))
                .isPresent();
        return below(
                        draft.reader().item(SystemIds.MEDIA_LIBRARY).stream().toList(),
                        item -> wanted.test(item)
                                || (Media.of(item).isEmpty()
                                        && item.field("Blob").isEmpty()),
                        wanted)
                .among(Filter.Is.FILE);
    }

    static Shelf ofContent(Draft draft, ItemId rendering) {
        return below(
                Datasources.locationsOf(draft.page(), rendering),
                item -> true,
                item -> Datasources.fits(rendering, item));
    }

    /** A field without a source offers the content. */
    static Shelf ofField(Item holder, String type, String source) {
        boolean tree = FieldSource.showsTree(type);
        FieldSource offered = FieldSource.parse(source);
        return new Shelf(
                parent -> offered.choices(holder, tree, parent == null ? null : parent.id(), 0, MAX_SEEN)
                        .items(),
                tree,
                () -> offered.reach(holder, tree),
                List.of());
    }

    /** For a field without a source. */
    static Shelf ofBranches(ContentReader reader, Predicate<ItemId> shown) {
        return below(
                reader.require(SystemIds.ROOT).children().stream()
                        .filter(top -> shown.test(top.id()))
                        .toList(),
                item -> true,
                item -> true);
    }

    static Shelf ofItems(ContentReader reader, String top) {
        return below(
                top.isEmpty() ? reader.require(SystemIds.ROOT).children() : List.of(reader.require(top)),
                item -> true,
                item -> true);
    }

    /** Definitions of one kind in their folders, without what they consist of. */
    static Shelf ofKind(ContentReader reader, ItemId top, Predicate<Item> wanted) {
        Shelf all = below(reader.item(top).map(Item::children).orElse(List.of()), item -> true, wanted);
        return new Shelf(
                parent -> parent != null && (wanted.test(parent) || parent.is(SystemIds.BRANCH_TEMPLATE))
                        ? List.of()
                        : all.contents().apply(parent).stream()
                                .filter(choice -> choice.selectable()
                                        || reader.hasChildren(choice.item().id()))
                                .toList(),
                true,
                all.reach(),
                List.of());
    }

    private static Shelf below(List<Item> roots, Predicate<Item> shown, Predicate<Item> selectable) {
        return new Shelf(
                parent -> (parent == null
                                ? roots.stream()
                                : parent.reader().children(parent.id(), 0, MAX_SEEN).items().stream()
                                        .filter(shown))
                        .map(item -> new Choice(item, selectable.test(item)))
                        .toList(),
                true,
                () -> new FieldSource.Reach(roots, selectable),
                List.of());
    }

    private Shelf among(Filter kind) {
        return new Shelf(contents, tree, reach, List.of(kind));
    }

    /** The best of those that can be selected. */
    List<Choice> search(Search search, ContentReader reader, String text) {
        FieldSource.Reach within = reach.get();
        Criteria criteria = Criteria.ALL
                .inAnyLanguage()
                .asTyped()
                .withoutSnippets()
                .text(text)
                .where(new Filter.Within(within.tops().stream().map(Item::id).toList()));
        for (Filter filter : filters) {
            criteria = criteria.where(filter);
        }
        Results best = search.find(reader, criteria.range(0, MAX_HITS));
        List<Choice> hits = selectable(best, reader, within);
        return hits.size() < MAX_HITS && best.total() > MAX_HITS
                ? selectable(search.find(reader, criteria.range(0, MAX_TRIED)), reader, within)
                : hits;
    }

    private static List<Choice> selectable(Results found, ContentReader reader, FieldSource.Reach within) {
        return found.hits().stream()
                .map(hit -> hit.item().in(reader.language()))
                .filter(within.selectable())
                .limit(MAX_HITS)
                .map(item -> new Choice(item, true))
                .toList();
    }
}
