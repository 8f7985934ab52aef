package org.pandocms.core.clones;

import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SourceAddress;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.store.Overlay;

/** Keeps the versions of a clone in step with those of its source. */
final class CloneVersions {
    private CloneVersions() {}

    /** Whether the source has a later version than the one that the clone's latest stands for. */
    static boolean isBehind(StoredItem clone, StoredItem source, Language language) {
        Slot own = clone.latestSlot(language);
        Slot latest = source.latestSlot(language);
        return latest.isVersion()
                && (!own.isVersion()
                        || Inherited.sourceSlot(clone, own, source)
                                .filter(slot -> language.equals(slot.language()) && !slot.equals(latest))
                                .isPresent());
    }

    /** Adds a version that stands for the source's latest, and has the overrides of the one before. */
    static StoredItem withLatest(StoredItem clone, StoredItem source, Language language) {
        Slot own = clone.latestSlot(language);
        FieldValues overrides = own.isVersion() ? clone.values(own).without(SystemFields.STAMPS) : FieldValues.EMPTY;
        return clone.with(
                new Slot(language, own.version() + 1),
                overrides.with(SystemFields.SOURCE, address(source, source.latestSlot(language))));
    }

    /** With exactly the source's versions. */
    static StoredItem mirrored(StoredItem mirror, StoredItem source) {
        StoredItem result =
                mirror.without(slot -> slot.isVersion() && !source.documents().containsKey(slot));
        for (Slot slot : source.documents().keySet()) {
            result = slot.isVersion() ? result.with(slot, SystemFields.SOURCE, address(source, slot)) : result;
        }
        return result;
    }

    /** For a language that the source has lost: the clone's versions keep what they showed. */
    static StoredItem withValuesOf(Overlay tree, StoredItem clone, Language language) {
        var inherited = new Inherited(tree).reading(tree::atMark);
        StoredItem result = clone;
        for (int version : clone.versions(language)) {
            var slot = new Slot(language, version);
            result = result.with(slot, inherited.values(clone, slot));
        }
        return result;
    }

    private static String address(StoredItem source, Slot slot) {
        return new SourceAddress(source.id(), slot.language(), slot.version()).toString();
    }
}
