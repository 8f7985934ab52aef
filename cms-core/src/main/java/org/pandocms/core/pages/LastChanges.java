package org.pandocms.core.pages;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Revision;
import org.pandocms.core.store.Snapshot;

/** Tells in which of two languages an item was changed last. */
final class LastChanges {
    /** The journal is asked only about changes within one second, and those are few. */
    private static final int RECENT = 8;

    private final Tree tree;
    private final Map<ItemId, List<Revision>> recent = new HashMap<>();

    LastChanges(Tree tree) {
        this.tree = tree;
    }

    /** Never if it lacks a version in either language. */
    boolean isBehind(StoredItem item, Language language, Language source) {
        if (language.equals(source) || item.latestVersion(language) == 0 || item.latestVersion(source) == 0) {
            return false;
        }
        int order = updated(item, source).compareTo(updated(item, language));
        return order == 0 ? stepOf(item, source) > stepOf(item, language) : order > 0;
    }

    /** A clone's text also changes when that of its source does. */
    private Instant updated(StoredItem item, Language language) {
        Instant latest = stamp(item, language);
        if (item.source() != null) {
            for (ItemId id : new Inherited(tree).sources(item)) {
                Instant theirs = stamp(tree.lastKnown(id).orElseThrow(), language);
                latest = theirs.isAfter(latest) ? theirs : latest;
            }
        }
        return latest;
    }

    private static Instant stamp(StoredItem item, Language language) {
        return Optional.ofNullable(item.value(item.latestSlot(language), SystemFields.UPDATED))
                .flatMap(RawDates::parse)
                .orElse(Instant.EPOCH);
    }

    /** The step that last changed the latest version, or 0 if no recent one did. */
    private long stepOf(StoredItem item, Language language) {
        List<Revision> revisions = recent.computeIfAbsent(
                item.id(), id -> tree instanceof Snapshot draft ? draft.past().revisionsOf(id, RECENT) : List.of());
        Slot slot = item.latestSlot(language);
        for (int i = 1; i < revisions.size(); i++) {
            if (!Objects.equals(
                    item.documents().get(slot),
                    revisions.get(i).item().documents().get(slot))) {
                return revisions.get(i - 1).step();
            }
        }
        return 0;
    }
}
