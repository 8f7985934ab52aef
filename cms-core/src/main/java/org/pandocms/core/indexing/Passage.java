package org.pandocms.core.indexing;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;

/**
 * A piece of an entry's text.
 *
 * @param items those besides the entry's own that one must be able to read in order to find it
 * @param fields the same for fields
 * @param field the key of the name of the field that it is the value of
 */
record Passage(String text, Role role, String field, List<Item> items, List<ItemId> fields) {

    enum Role {
        TITLE,
        TEXT,

        /** It finds the item, and is not for reading. */
        KEYWORDS
    }
}
