package org.pandocms.core.layout;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * One placeholder of a page.
 *
 * @param owner the component that opens it, or null for the layout
 * @param name in lower case
 * @param repeat which of its owner's placeholders of that name it is, from 0
 */
public record Area(@Nullable ItemId owner, String name, int repeat) {
    /** A key that says which placeholder it is, wherever the owner lies. */
    public String key() {
        return owner == null ? name : name + "-" + owner.braced() + "-" + repeat;
    }
}
