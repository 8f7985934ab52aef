package org.pandocms.core.store;

import static java.util.Objects.requireNonNullElse;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;

/** The key under which a child is looked up by name. */
record SiblingName(ItemId parent, String dashedKey) {
    static SiblingName of(ItemId parent, String name) {
        return new SiblingName(parent, Names.dashedKey(name));
    }

    static SiblingName of(StoredItem item) {
        return of(requireNonNullElse(item.parent(), ItemId.NONE), item.name());
    }
}
