package org.pandocms.core.copying;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.pandocms.core.fieldtypes.Repointing;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.Template;

/** Copies items so that the copies link to each other where the originals do. */
public final class Copier {
    private final ChangeSet changes;
    private final Overlay tree;
    private final Map<ItemId, ItemId> counterparts;
    private final Repointing repointing;

    /** Takes the id of the copy of each original, also of those that were copied earlier. */
    public Copier(ChangeSet changes, Map<ItemId, ItemId> counterparts, Repointing repointing) {
        this.changes = changes;
        this.tree = changes.tree();
        this.counterparts = counterparts;
        this.repointing = repointing;
    }

    /**
     * A copy of a clone is no clone, and no copy has the original's stamps or lock.
     *
     * @param originals parents first
     * @param parent for those whose own parent has no counterpart
     * @param finish has the last word on each copy, and is given its original
     */
    public void copy(List<ItemId> originals, ItemId parent, BinaryOperator<StoredItem> finish) {
        var inherited = new Inherited(tree);

        var made = new ArrayList<Copy>(originals.size());
        // All are worked out before any is put, since a copy in the subtree could change what a path leads to.
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, originals, id -> {
            StoredItem original = inherited.detached(tree.require(id));
            StoredItem copy = original.copiedTo(
                            requireNonNull(counterparts.get(id)),
                            counterparts.getOrDefault(original.parent(), parent),
                            original.name())
                    .withTemplate(counterparts.getOrDefault(original.template(), original.template()))
                    .withoutFields(SystemFields.STAMPS);
            made.add(new Copy(finish.apply(original, repointing.in(copy)), original));
        });
        made.forEach(copy -> changes.putCopy(copy.item(), copy.original()));
        made.stream()
                .filter(copy -> !copy.item().template().equals(copy.original().template()))
                .forEach(copy -> moveToCopiedFields(copy.item()));
    }

    private record Copy(StoredItem item, StoredItem original) {}

    /** The copy of a template has fields of its own, so the copies of its items and standard values need their ids. */
    private void moveToCopiedFields(StoredItem copy) {
        Template template = Definitions.of(changes).templates().get(copy.template());
        StoredItem moved = copy;
        for (Slot slot : copy.documents().keySet()) {
            for (Map.Entry<ItemId, String> value : copy.values(slot).values().entrySet()) {
                ItemId field = counterparts.get(value.getKey());
                if (field != null && template.field(field).isPresent()) {
                    moved = moved.with(slot, value.getKey(), null).with(slot, field, value.getValue());
                }
            }
        }
        tree.put(moved);
    }
}
