package org.pandocms.core.branches;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Sha256;

/**
 * One thing that a sync brings to a linked instance.
 *
 * @param path the item that gets the child or the component
 * @param name of the new item, or of the component's rendering
 * @param key tells it from the other additions to the instance, in a preview as in the sync
 * @param obstacle why it is left out for now, or null
 */
public record Addition(
        ItemId instance,
        ItemPath path,
        What what,
        String name,
        ItemId key,
        @Nullable String obstacle) {
    public enum What {
        ITEM,
        COMPONENT
    }

    /** The same for two lists that say the same. */
    public static String fingerprint(List<Addition> additions) {
        return Sha256.hex(additions.stream()
                        .map(each -> each.instance() + " " + each.key() + " " + (each.obstacle() == null))
                        .sorted()
                        .collect(Collectors.joining("\n")))
                .substring(0, 16);
    }
}
