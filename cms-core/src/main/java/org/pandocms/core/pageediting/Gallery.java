package org.pandocms.core.pageediting;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layoutediting.ComponentGroup;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Sites;

/** The components and sections that authors may add on a site. */
public final class Gallery {
    static final List<String> SECTIONS = List.of("Presentation", "Sections");
    private static final List<String> OF_SXA = List.of("Presentation", "Available Renderings");

    private Gallery() {}

    /**
     * The renderings that the page's site lists. If it lists none, all but those that another theme has brought.
     *
     * @param hasView whether the site's theme can show a rendering
     */
    public static List<Item> renderingsFor(Item page, Predicate<Item> hasView) {
        ContentReader reader = page.reader();
        List<ItemId> listed = listedFor(page);
        return (listed.isEmpty() ? List.of(SystemIds.RENDERINGS) : listed)
                .stream()
                        .filter(top -> reader.item(top).isPresent())
                        .flatMap(top -> reader.subtree(top).stream())
                        .distinct()
                        .flatMap(id -> reader.item(id).stream())
                        .filter(Gallery::isRendering)
                        .filter(item -> !listed.isEmpty() || !item.stored().isPackaged() || hasView.test(item))
                        .map(Item::inAnyLanguage)
                        .toList();
    }

    public static List<Item> sectionsFor(Item page) {
        return belowSite(page, SECTIONS).stream()
                .flatMap(folder -> page.reader().children(folder.id(), 0, Integer.MAX_VALUE).items().stream())
                .filter(item -> item.is(SystemIds.GALLERY_SECTION_TEMPLATE))
                .map(Item::inAnyLanguage)
                .toList();
    }

    public static ComponentGroup componentsOf(Item section) {
        return ComponentGroup.parse(section.text(SystemFields.SECTION_COMPONENTS));
    }

    /** A shared value of a rendering, whatever its template and whoever asks. */
    public static String setting(ContentReader reader, ItemId rendering, ItemId field) {
        Definitions definitions = reader.definitions();
        return definitions
                .tree()
                .item(rendering)
                .map(item -> definitions.templates().sharedValue(item, field))
                .orElse("");
    }

    /** An imported rendering may be of a template that Pando lacks, and then only a folder has children. */
    public static boolean isRendering(Item item) {
        Tree tree = item.reader().definitions().tree();
        return item.is(SystemIds.RENDERING_BASE_TEMPLATE)
                || (item.ancestry().contains(SystemIds.RENDERINGS)
                        && tree.item(item.templateId())
                                .filter(StoredItem::isPackaged)
                                .isEmpty()
                        && tree.children(item.id()).isEmpty());
    }

    /** A missing rendering, as an import leaves many, can only have been copied from a page. */
    static void requireOffered(Item page, ItemId rendering) {
        List<ItemId> listed = listedFor(page);
        page.reader()
                .item(rendering)
                .filter(item -> !listed.isEmpty() && item.ancestry().stream().noneMatch(listed::contains))
                .ifPresent(item -> {
                    throw new PageEditRefusal.NotOnThisSite(item.name()).exception();
                });
    }

    private static List<ItemId> listedFor(Item page) {
        ContentReader system = ContentReader.system(page.reader().definitions());
        Stream<String> own = Sites.of(system).owning(page).stream()
                .map(site -> setting(system, site.id(), SystemFields.SITE_COMPONENTS));
        Stream<String> imported = belowSite(page, OF_SXA).stream()
                .flatMap(folder -> system.require(folder.id()).children().stream())
                .map(list -> list.inAnyLanguage().text("Renderings"));
        return Stream.concat(own, imported)
                .flatMap(ids -> ItemId.parseList(ids).stream())
                .toList();
    }

    private static Optional<StoredItem> belowSite(Item page, List<String> path) {
        return siteFolderOf(page)
                .flatMap(folder -> page.reader().definitions().tree().find(folder, path));
    }

    static Optional<ItemId> siteFolderOf(Item page) {
        return Sites.of(page.reader())
                .owning(page)
                .flatMap(site -> page.reader().definitions().tree().item(site.startItem()))
                .map(StoredItem::parent);
    }
}
