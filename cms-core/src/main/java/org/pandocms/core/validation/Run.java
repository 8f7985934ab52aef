package org.pandocms.core.validation;

import java.util.function.Predicate;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Definitions;

/** What one run of validation has learned about one tree. */
record Run(Siblings siblings, BrokenLinks links) {
    /** @param nameable which items a message may name, besides that the item's reader must see them */
    static Run over(Definitions definitions, Predicate<ItemId> nameable) {
        return new Run(new Siblings(definitions, nameable), new BrokenLinks(definitions));
    }
}
