package org.pandocms.editor.pickers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.media.Media;
import org.pandocms.core.pageediting.Datasources;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.sources.Choice;
import org.pandocms.core.sources.FieldSource;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.pages.PageSearch;
import org.pandocms.editor.preview.Draft;

/** The items that one picker offers, as a tree. Each function takes a parent, or null for the top. */
record Shelf(Function<@Nullable Item, List<Choice>> contents, boolean tree) {
    /** How many children of one item, and how many items in one search, are looked at. */
    private static final int MAX_SEEN = 5_000;

    private static final int MAX_HITS = 50;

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
                item -> Layout.isPageInAnyLanguage(item) || starts.contains(item));
    }

    static Shelf ofMedia(Draft draft, boolean picturesOnly) {
        Predicate<Item> wanted = item -> Media.of(item)
                .filter(media -> !picturesOnly || ItemJson.isPicture(media))
                .isPresent();
        return below(
                draft.reader().item(SystemIds.MEDIA_LIBRARY).stream().toList(),
                item -> wanted.test(item)
                        || (Media.of(item).isEmpty() && item.field("Blob").isEmpty()),
                wanted);
    }

    static Shelf ofContent(Draft draft, ItemId rendering) {
        return below(
                Datasources.locationsOf(draft.page(), rendering),
                item -> true,
                item -> Datasources.fits(rendering, item));
    }

    /** A field without a source offers the content. */
    static Shelf ofField(Item holder, String type, String source) {
        boolean tree = source.isBlank() || FieldSource.showsTree(type);
        FieldSource offered = FieldSource.parse(source.isBlank() ? SystemIds.CONTENT.toString() : source);
        return new Shelf(
                parent -> offered.choices(holder, tree, parent == null ? null : parent.id(), 0, MAX_SEEN)
                        .items(),
                tree);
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
                true);
    }

    private static Shelf below(List<Item> roots, Predicate<Item> shown, Predicate<Item> selectable) {
        return new Shelf(
                parent -> (parent == null
                                ? roots.stream()
                                : parent.reader().children(parent.id(), 0, MAX_SEEN).items().stream()
                                        .filter(shown))
                        .map(item -> new Choice(item, selectable.test(item)))
                        .toList(),
                true);
    }

    /** Those that can be selected and have all the words in their name, nearest the top first. */
    List<Choice> search(String text) {
        List<String> words = List.of(Names.key(text.strip()).split("\\s+", -1));
        var waiting = new ArrayDeque<>(contents.apply(null));
        var seen = new HashSet<ItemId>();
        var hits = new ArrayList<Choice>();
        while (!waiting.isEmpty() && seen.size() < MAX_SEEN && hits.size() < MAX_HITS) {
            Choice next = waiting.remove();
            if (seen.add(next.item().id())) {
                String names = Names.key(next.item().name() + " " + next.item().displayName());
                if (next.selectable() && words.stream().allMatch(names::contains)) {
                    hits.add(next);
                }
                if (tree && seen.size() + waiting.size() < MAX_SEEN) {
                    waiting.addAll(contents.apply(next.item()));
                }
            }
        }
        return hits;
    }
}
