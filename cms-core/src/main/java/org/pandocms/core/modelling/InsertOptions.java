package org.pandocms.core.modelling;

import java.util.List;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;

/** What authors are offered to create below an item. It is advice: anything can be created anywhere, given the right. */
public final class InsertOptions {
    private InsertOptions() {}

    /** The templates and branch templates in {@code __Masters}, which mostly comes from standard values. */
    public static List<Item> of(Item parent) {
        if (!parent.reader().may(Right.CREATE, parent) || parent.isMirror()) {
            return List.of();
        }
        return ItemId.parseList(parent.text(SystemFields.INSERT_OPTIONS)).stream()
                .distinct()
                .flatMap(id -> parent.reader().item(id).stream())
                .filter(option ->
                        option.is(SystemIds.TEMPLATE) || option.templateId().equals(SystemIds.BRANCH_TEMPLATE))
                .toList();
    }
}
