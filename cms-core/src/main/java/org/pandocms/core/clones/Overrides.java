package org.pandocms.core.clones;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.FieldDefinition;

/** Finds the clones that override a field which their source, or a source of that, has changed. */
final class Overrides {
    /** Of the standard fields only these are content. An override of the others, such as rights, is a clone's own affair. */
    private static final Set<ItemId> CONTENT =
            Set.of(SystemFields.SHARED_LAYOUT, SystemFields.FINAL_LAYOUT, SystemFields.DISPLAY_NAME);

    private final Overlay tree;
    private final Following following;

    Overrides(Overlay tree, Following following) {
        this.tree = tree;
        this.following = following;
    }

    void afterChange(StoredItem before, StoredItem source) {
        var inherited = new Inherited(tree);
        for (Change.Value value : new Change(source.id(), before, source).values()) {
            Slot slot = value.slot();
            ItemId field = value.field();
            boolean inBoth = !slot.isVersion()
                    || (before.documents().containsKey(slot)
                            && source.documents().containsKey(slot));
            if (inBoth
                    && !hasOnlyMoved(before, source, field)
                    && (CONTENT.contains(field)
                            || !FieldDefinition.nameOf(tree, source, slot, field)
                                    .startsWith("__"))) {
                String shown = value.before() != null ? value.before() : inherited.value(before, slot, field);
                String shows = value.after() != null ? value.after() : inherited.value(source, slot, field);
                if (!Objects.equals(shown, shows)) {
                    tell(source, slot, field, Inherited.MAX_CHAIN);
                }
            }
        }
    }

    /** A change of the field's scope or type, or of the source's template, moves values. No author has changed them. */
    private boolean hasOnlyMoved(StoredItem before, StoredItem source, ItemId field) {
        Optional<FieldDefinition> was = tree.atMark(field).map(FieldDefinition::of);
        Optional<FieldDefinition> is = tree.item(field).map(FieldDefinition::of);
        return !before.template().equals(source.template())
                || !was.map(FieldDefinition::scope).equals(is.map(FieldDefinition::scope))
                || !was.map(FieldDefinition::type).equals(is.map(FieldDefinition::type));
    }

    private void tell(StoredItem source, Slot changed, ItemId field, int levels) {
        for (StoredItem clone : levels == 0 ? List.<StoredItem>of() : following.followersOf(source.id())) {
            Slot own = changed.isVersion() ? clone.latestSlot(requireNonNull(changed.language())) : changed;
            if (own.isVersion() != changed.isVersion()
                    || !Inherited.sourceSlot(clone, own, source).equals(Optional.of(changed))) {
                continue;
            }
            if (clone.values(own).get(field) == null) {
                tell(clone, own, field, levels - 1);
            } else if (ClonePolicy.of(clone) == ClonePolicy.OVERWRITE) {
                following.put(clone.with(own, field, null));
            } else {
                following.put(new Notice(Notice.What.FIELD, field, own.language()).addedTo(clone));
            }
        }
    }
}
