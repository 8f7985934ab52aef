package org.pandocms.core.publishing;

import java.util.Collection;
import java.util.List;
import org.pandocms.core.item.ItemId;

/**
 * What to publish, in all languages. The id of a deleted item publishes its removal.
 *
 * @param items ids or paths
 * @param unpublish ids or paths of items to take off the live site, with their descendants
 * @param subtree whether the descendants of the items go along
 * @param related whether their datasources and media go along
 */
public record PublishItems(List<String> items, List<String> unpublish, boolean subtree, boolean related) {
    /** A page with its parts, as an author publishes it. */
    public static PublishItems withParts(Collection<ItemId> items) {
        return new PublishItems(items.stream().map(ItemId::toString).toList(), List.of(), false, true);
    }
}
