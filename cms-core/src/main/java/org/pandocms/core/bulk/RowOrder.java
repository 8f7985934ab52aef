package org.pandocms.core.bulk;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.SiblingOrder;

/** Gives a table's new items the order of their rows, behind what the folder has, unless that is sorted some other way. */
final class RowOrder {

    private static final int STEP = 100;
    private static final long ROOM = (long) STEP * Plan.MAX_ITEMS;

    private final boolean wanted;
    private long last;

    RowOrder(Item folder) {
        Definitions definitions = folder.reader().definitions();
        // In an empty folder all lie ahead of 0, so that an item that is made later comes last.
        last = definitions.tree().children(folder.id()).stream()
                .mapToLong(child -> SiblingOrder.sortOrderOf(definitions, child))
                .max()
                .orElse(-ROOM - STEP);
        wanted = !folder.isOn(SystemFields.IS_BUCKET)
                && SiblingOrder.of(definitions, folder.id()) == SiblingOrder.DEFAULT
                && last + ROOM < 999_999_999;
    }

    @Nullable
    Long next() {
        last += STEP;
        return wanted ? last : null;
    }
}
