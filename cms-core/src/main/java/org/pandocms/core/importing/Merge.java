package org.pandocms.core.importing;

import java.util.LinkedHashSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;

/** Lays an incoming item over one that is there. What the file doesn't name stays as it is. */
final class Merge {
    private Merge() {}

    static StoredItem of(StoredItem existing, StoredItem incoming) {
        StoredItem merged = withId(existing, incoming.id());
        for (Slot slot : incoming.documents().keySet()) {
            merged = merged.with(slot, merged.values(slot).overlaidWith(incoming.values(slot)));
        }
        if (existing.isPackaged()) {
            return keepingBases(existing, merged);
        }
        return merged.withTemplate(incoming.template())
                .withProvenance(
                        merged.provenance().withBranch(incoming.provenance().branch()));
    }

    static boolean replacesValues(StoredItem existing, StoredItem incoming) {
        return incoming.documents().keySet().stream()
                .anyMatch(slot -> incoming.values(slot).values().entrySet().stream()
                        .anyMatch(value -> {
                            String present = existing.values(slot).get(value.getKey());
                            return present != null && !present.equals(value.getValue());
                        }));
    }

    /** Lets another id resolve to the item too. */
    static StoredItem withId(StoredItem item, ItemId id) {
        return item.id().equals(id)
                ? item
                : item.withProvenance(item.provenance().withMergedId(id));
    }

    /** Pando relies on the fields that its own templates inherit, so a file can add bases to them and remove none. */
    private static StoredItem keepingBases(StoredItem existing, StoredItem merged) {
        var bases = new LinkedHashSet<>(ItemId.parseList(merged.ownText(SystemFields.BASE_TEMPLATE)));
        if (!bases.addAll(ItemId.parseList(existing.ownText(SystemFields.BASE_TEMPLATE)))) {
            return merged;
        }
        return merged.with(Slot.SHARED, SystemFields.BASE_TEMPLATE, ItemId.join(bases));
    }
}
