package org.pandocms.core.history;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.FieldDefinition;

/** Takes one change of one item back, value by value, and leaves what has changed since. */
final class Reversal {
    /** Pando writes these by the way. A later change of them is no conflict, and stays. */
    static final Set<ItemId> INCIDENTAL = Stream.concat(
                    SystemFields.STAMPS.stream(), Stream.of(SystemFields.CLONE_NOTICES, SystemFields.REVIEW))
            .collect(Collectors.toUnmodifiableSet());

    private final Tree tree;
    private final StoredItem before;
    private final StoredItem after;
    private final Consumer<String> conflicts;
    private StoredItem item;

    /** @param conflicts is told what has changed again since, such as "its name" */
    Reversal(Tree tree, StoredItem before, StoredItem after, StoredItem now, Consumer<String> conflicts) {
        this.tree = tree;
        this.before = before;
        this.after = after;
        this.item = now;
        this.conflicts = conflicts;
    }

    StoredItem result() {
        item = item.placedAt(
                        back(each -> Optional.ofNullable(each.parent()), "its place")
                                .orElse(null),
                        back(StoredItem::name, "its name"))
                .withTemplate(back(StoredItem::template, "its template"))
                .withProvenance(back(StoredItem::provenance, "its origin"));
        var change = new Change(item.id(), before, after);
        StoredItem now = item;
        for (Slot slot : change.slots()) {
            if (slot.isVersion()
                    && before.documents().containsKey(slot) != after.documents().containsKey(slot)) {
                reverseVersion(slot);
            }
            Language language = slot.language();
            if (slot.isVersion()
                    && language != null
                    && now.latestVersion(language)
                            > Math.max(before.latestVersion(language), after.latestVersion(language))) {
                conflicts.accept("its versions in " + language);
            }
        }
        change.values().stream()
                .filter(value -> !value.slot().isVersion()
                        || (before.documents().containsKey(value.slot())
                                && after.documents().containsKey(value.slot())))
                .forEach(this::reverseValue);
        return item;
    }

    private <T> T back(Function<StoredItem, T> part, String name) {
        T now = part.apply(item);
        if (now.equals(part.apply(after))) {
            return part.apply(before);
        } else if (!part.apply(before).equals(part.apply(after)) && !now.equals(part.apply(before))) {
            conflicts.accept(name);
        }
        return now;
    }

    private void reverseVersion(Slot slot) {
        boolean wasAdded = after.documents().containsKey(slot);
        FieldValues known = (wasAdded ? after : before).values(slot);
        if (!item.documents().containsKey(slot)) {
            // The version names its source, and would make half a clone of what has been uncloned since.
            if (!wasAdded
                    && known.get(SystemFields.SOURCE) != null
                    && after.source() != null
                    && item.source() == null) {
                conflicts.accept("its source");
            }
            item = wasAdded ? item : item.with(slot, known);
        } else if (!item.values(slot).without(INCIDENTAL).equals(known.without(INCIDENTAL))) {
            conflicts.accept("its version " + slot.version() + " in " + slot.language());
        } else if (wasAdded) {
            item = item.without(slot::equals);
        }
    }

    private void reverseValue(Change.Value value) {
        Slot slot = value.slot();
        ItemId field = value.field();
        String earlier = value.before();
        String now = item.values(slot).get(field);
        boolean hasSlot = !slot.isVersion() || item.documents().containsKey(slot);
        if (hasSlot && Objects.equals(now, value.after())) {
            Hint hint = before.values(slot).hints().get(field);
            item = earlier == null || hint == null
                    ? item.with(slot, field, earlier)
                    : item.with(
                            slot,
                            item.values(slot)
                                    .overlaidWith(new FieldValues(Map.of(field, earlier), Map.of(field, hint))));
        } else if (!INCIDENTAL.contains(field) && !(hasSlot && Objects.equals(now, earlier))) {
            conflicts.accept("its field " + Refusal.quote(FieldDefinition.nameOf(tree, after, slot, field)));
        }
    }
}
