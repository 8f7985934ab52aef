package org.pandocms.core.versions;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Removes one version. Its values stay in the item's history.
 *
 * @param version 0 for the latest
 */
public record RemoveVersion(String item, Language language, int version) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item latest = ContentReader.within(changes, language).require(item);
        var slot = new Slot(language, version == 0 ? latest.version() : version);
        if (!latest.versions().contains(slot.version())) {
            throw new ItemRefusal.NoSuchVersion(latest.path(), language, Math.max(1, slot.version())).exception();
        }
        changes.tree().put(latest.stored().without(slot::equals));
        return latest.id();
    }

    @Override
    public String event() {
        return "version:remove";
    }
}
