package org.pandocms.core.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;

/** Finds a page's design: the one that it names, or else the one that its site has for its template. */
public final class PageDesigns {
    private static final ItemId SXA_PAGE_DESIGN = ItemId.of("24171bf1-c0e1-480e-be76-4c0a1876f916");
    private static final ItemId SXA_MAPPING = ItemId.of("ba1f60d6-3deb-40cc-bb61-eec772279ee1");
    private static final List<String> FOLDER = List.of("Presentation", "Page Designs");

    private PageDesigns() {}

    /** The design may be missing. */
    public static Optional<ItemId> of(Item page, ItemId startItem) {
        return namedBy(page)
                .or(() -> folderBeside(page.reader().definitions().tree(), startItem)
                        .flatMap(folder -> assignedIn(folder, page)));
    }

    /** The item that assigns the designs of a site. */
    public static Optional<StoredItem> folderBeside(Tree tree, ItemId startItem) {
        return tree.item(startItem).map(StoredItem::parent).flatMap(site -> tree.find(site, FOLDER));
    }

    /** Sites build on this package, so here the site is the nearest ancestor that has designs. */
    static boolean givesLayoutTo(Item item) {
        Tree tree = item.reader().definitions().tree();
        return namedBy(item)
                .or(() -> item.ancestry().stream()
                        .skip(1)
                        .flatMap(ancestor -> tree.find(ancestor, FOLDER).stream())
                        .findFirst()
                        .flatMap(folder -> assignedIn(folder, item)))
                .flatMap(tree::item)
                .isPresent();
    }

    private static Optional<ItemId> namedBy(Item page) {
        return ItemId.parse(page.text(SystemFields.PAGE_DESIGN))
                .or(() -> ItemId.parse(
                        page.reader().definitions().templates().sharedValue(page.stored(), SXA_PAGE_DESIGN)))
                .filter(id -> !id.equals(ItemId.NONE));
    }

    /** A design that lists the page's very template wins, then SXA's mapping, then one that lists a base template. */
    private static Optional<ItemId> assignedIn(StoredItem folder, Item page) {
        Tree tree = page.reader().definitions().tree();
        Templates templates = page.reader().definitions().templates();
        List<Child> designs = tree.children(folder.id()).stream()
                .filter(child -> templates.get(child.template()).is(SystemIds.PAGE_DESIGN_TEMPLATE))
                .sorted(Child.ORDER)
                .toList();
        Function<Predicate<ItemId>, Optional<ItemId>> listing = wanted -> designs.stream()
                .map(Child::id)
                .filter(id ->
                        ItemId.parseList(templates.sharedValue(tree.require(id), SystemFields.DESIGN_TEMPLATES))
                                .stream()
                                .anyMatch(wanted))
                .findFirst();
        return listing.apply(page.templateId()::equals)
                .or(() -> mapped(templates.sharedValue(folder, SXA_MAPPING), page.templateId()))
                .or(() -> listing.apply(page::is));
    }

    /** SXA encodes its list of names and values once more as a whole. */
    private static Optional<ItemId> mapped(String mapping, ItemId template) {
        return NameValues.parse(mapping.contains("=") ? mapping : NameValues.decode(mapping)).entrySet().stream()
                .filter(pair -> ItemId.parse(pair.getKey()).equals(Optional.of(template)))
                .flatMap(pair -> ItemId.parse(pair.getValue()).stream())
                .findFirst();
    }
}
