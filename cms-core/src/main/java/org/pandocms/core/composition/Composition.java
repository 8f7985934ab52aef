package org.pandocms.core.composition;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Opener;
import org.pandocms.core.layout.PageDesigns;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/**
 * All that a page shows on one device: the components of its partial designs, in the design's order, and then its own.
 *
 * @param device the one that was asked for, or the one whose layout it falls back to
 * @param definition the layout item, which may be missing
 * @param components no two with the same uid
 * @param designs the page design, if it has one, and then the partial designs
 * @param settings the placeholder settings that the layouts choose, by placeholder key
 * @param problems one sentence for each thing that was left out
 */
public record Composition(
        ItemId device,
        @Nullable ItemId definition,
        List<Component> components,
        List<ItemId> designs,
        Map<String, ItemId> settings,
        List<String> problems) {
    /** Where the components lie as far as their keys and their renderings' items tell, without any view. */
    public Arrangement arrangement(ContentReader reader) {
        return new Arrangement(components, opener(reader, definition), each -> opener(reader, each.rendering()));
    }

    private static Opener opener(ContentReader reader, @Nullable ItemId definition) {
        Rendering rendering = Rendering.of(reader, definition);
        return new Opener(rendering.name(), rendering.placeholders(), false);
    }

    /** The frame is the item whose layout is shown. */
    public static Composition of(Item frame, Site site, ItemId device) {
        return Composer.compose(frame, PageDesigns.of(frame, site.startItem()), device);
    }

    /** In the site that the item belongs to. Outside any site, as for standard values, no design applies. */
    public static Composition of(Item item, ItemId device) {
        return Composer.compose(
                item,
                Sites.of(item.reader()).owning(item).flatMap(site -> PageDesigns.of(item, site.startItem())),
                device);
    }
}
