package org.pandocms.core.publishing;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.pandocms.core.item.Document;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Change;

/**
 * What a release does to one item.
 *
 * @param item as it is afterwards, or for a removal as it was
 * @param fields the titles of the content fields that differ, for an item that was live and stays so
 * @param languages those whose values differ
 */
public record ReleasedItem(Item item, How how, boolean moved, List<String> fields, List<Language> languages) {
    public enum How {
        NEW,
        CHANGED,
        REMOVED
    }

    /** Both readers must be able to read the item. */
    static ReleasedItem of(Change change, ContentReader before, ContentReader after) {
        StoredItem was = change.before();
        StoredItem now = change.after();
        List<Language> languages = change.slots().stream()
                .map(Slot::language)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Item item = (now == null ? before : after)
                .item(change.id())
                .orElseGet(() -> before.require(change.id()))
                .inAnyLanguage();
        if (now == null) {
            return new ReleasedItem(item, How.REMOVED, false, List.of(), languages);
        } else if (was == null || (was.languages().isEmpty() && !now.languages().isEmpty())) {
            return new ReleasedItem(item, How.NEW, false, List.of(), languages);
        }
        List<String> fields = new Change(change.id(), unnumbered(was), unnumbered(now))
                .values().stream()
                        .map(Change.Value::field)
                        .filter(field -> !SystemFields.STAMPS.contains(field)
                                && !field.equals(SystemFields.WORKFLOW_STATE)
                                && !field.equals(SystemFields.WORKFLOW))
                        .distinct()
                        .flatMap(field -> item.field(field).stream())
                        .map(field -> field.definition().title())
                        .toList();
        return new ReleasedItem(item, How.CHANGED, change.places(), fields, languages);
    }

    /** A live item has one version in each language, and its number says nothing about what differs. */
    private static StoredItem unnumbered(StoredItem item) {
        var documents = new HashMap<Slot, Document>();
        item.documents()
                .forEach((slot, document) ->
                        documents.put(slot.isVersion() ? new Slot(slot.language(), 1) : slot, document));
        return item.withSameValuesIn(documents);
    }
}
