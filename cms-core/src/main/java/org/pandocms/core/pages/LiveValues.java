package org.pandocms.core.pages;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Revision;
import org.pandocms.core.store.Snapshot;

/** Gives items of the draft their live values back, with what a release doesn't carry. */
final class LiveValues {
    /** How far the history of a clone is searched for an override. */
    private static final int MAX_REVISIONS = 200;

    private final ChangeSet changes;
    private final Snapshot release;

    LiveValues(ChangeSet changes, Snapshot release) {
        this.changes = changes;
        this.release = release;
    }

    /** With {@code keepsOrder}, the item stays where it is among its siblings. */
    StoredItem on(StoredItem draft, boolean keepsOrder) {
        StoredItem live = release.require(draft.id());
        var documents = new HashMap<>(live.documents());
        draft.documents().forEach((slot, document) -> {
            if (slot.isVersion() && slot.version() < live.latestVersion(requireNonNull(slot.language()))) {
                documents.put(slot, document);
            }
        });
        StoredItem result = draft.withDocuments(documents).withTemplate(live.template());
        if (draft.source() != null) {
            result = asClone(result, draft, live);
        }
        var kept = new HashSet<>(Set.of(SystemFields.SECURITY));
        if (keepsOrder) {
            kept.add(SystemFields.SORT_ORDER);
        }
        // Discarding is no way around protection.
        if (Definitions.of(changes).templates().isOn(draft, SystemFields.PROTECTED)) {
            kept.add(SystemFields.PROTECTED);
        }
        for (Slot slot : result.documents().keySet()) {
            result = result.with(slot, Kept.over(result.values(slot), draft.values(slot), kept));
        }
        result = result.with(Slot.SHARED, Kept.over(result.values(Slot.SHARED), draft.values(Slot.SHARED), kept));
        // An import may have stored the rights in a version that goes.
        String rights = draft.ownValue(SystemFields.SECURITY);
        return Objects.equals(rights, result.ownValue(SystemFields.SECURITY))
                ? result
                : result.with(Slot.SHARED, SystemFields.SECURITY, rights);
    }

    /** Live is flattened, so what the clone only inherited has to be taken out of it again. */
    private StoredItem asClone(StoredItem flat, StoredItem draft, StoredItem live) {
        var slots = new TreeSet<>(live.documents().keySet());
        slots.add(Slot.SHARED);
        StoredItem clone = flat;
        for (Slot slot : slots) {
            // An imported clone may name its source in its versions alone.
            Slot named = !slot.isVersion() || draft.documents().containsKey(slot)
                    ? slot
                    : draft.latestSlot(requireNonNull(slot.language()));
            clone = clone.with(slot, Kept.over(live.values(slot), draft.values(named), SystemFields.CLONING));
        }
        var inherited = new Inherited(changes.tree());
        var published = new ArrayList<StoredItem>();
        for (Slot slot : slots) {
            var following = new HashSet<ItemId>();
            for (Map.Entry<ItemId, String> value : live.values(slot).values().entrySet()) {
                ItemId field = value.getKey();
                if (!Inherited.isInherited(field) || value.getValue().equals(draft.value(slot, field))) {
                    continue;
                }
                if (value.getValue().equals(inherited.value(clone, slot, field))) {
                    following.add(field);
                    continue;
                }
                // Either the source has changed since, or an override has. Only the journal knows which.
                if (published.isEmpty()) {
                    published.addAll(statesUpToRelease(draft.id()));
                }
                if (published.stream().noneMatch(state -> value.getValue().equals(state.value(slot, field)))) {
                    following.add(field);
                }
            }
            clone = clone.with(slot, clone.values(slot).without(following));
        }
        return clone;
    }

    /** A release doesn't say which commit it was made from, so that is found by its time. */
    private List<StoredItem> statesUpToRelease(ItemId id) {
        Instant released =
                release.at(release.revision(id)).header().orElseThrow().time();
        Snapshot draft = changes.before();
        long low = 1;
        long high = draft.step();
        while (low < high) {
            long middle = (low + high + 1) / 2;
            if (draft.at(middle).header().orElseThrow().time().isAfter(released)) {
                high = middle - 1;
            } else {
                low = middle;
            }
        }
        return draft.at(low).past().revisionsOf(id, MAX_REVISIONS).stream()
                .map(Revision::item)
                .toList();
    }
}
