package org.pandocms.core.versions;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Adds a version with the values of the latest one. The first in a language starts from standard values.
 *
 * @param from another language whose latest version to start from instead, as a translator does; or null
 */
public record AddVersion(
        String item, Language language, @Nullable Language from) implements Action<ItemId> {
    public static final int MAX_VERSIONS = 1_000;

    @Override
    public ItemId applyTo(ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes, language);
        reader.definitions().languages().require(language);
        Item latest = reader.require(item);
        if (latest.versions().size() >= MAX_VERSIONS) {
            throw new VersionRefusal.TooManyVersions(latest.path(), language, MAX_VERSIONS).exception();
        }
        StoredItem stored = latest.stored();
        var added = new Slot(language, latest.version() + 1);
        if (from != null && !from.equals(language)) {
            changes.tree().put(translated(changes.tree(), latest, from, added));
        } else if (latest.version() == 0) {
            changes.tree().put(FirstVersion.addTo(stored, latest, false));
        } else {
            changes.tree()
                    .put(stored.with(
                            added, stored.values(stored.latestSlot(language)).without(SystemFields.STAMPS)));
        }
        return latest.id();
    }

    private StoredItem translated(Tree tree, Item latest, Language other, Slot added) {
        StoredItem stored = latest.stored();
        if (stored.latestVersion(other) == 0) {
            throw new VersionRefusal.NothingToStartFrom(latest.path(), other).exception();
        }
        StoredItem flat = new Inherited(tree).detached(stored);
        Slot unversioned = Slot.unversioned(language);
        // A clone may inherit translations that need no version.
        FieldValues untranslated = flat.values(Slot.unversioned(other))
                .without(flat.values(unversioned).values().keySet());
        return stored.with(added, flat.values(stored.latestSlot(other)).without(SystemFields.STAMPS))
                .with(unversioned, untranslated.overlaidWith(stored.values(unversioned)));
    }

    @Override
    public String event() {
        return "version:add";
    }
}
