package org.pandocms.core.composition;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.PageDesigns;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/**
 * All that a page shows on one device: the components of its partial designs, in the design's order, and then its own.
 *
 * @param definition the layout item, which may be missing
 * @param components no two with the same uid
 * @param designs the page design, if it has one, and then the partial designs
 * @param settings the placeholder settings that the layouts choose, by placeholder key
 * @param problems one sentence for each thing that was left out
 */
public record Composition(
        @Nullable ItemId definition,
        List<Component> components,
        List<ItemId> designs,
        Map<String, ItemId> settings,
        List<String> problems) {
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
