package org.pandocms.editor.editing;

import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.editor.texts.Texts;

/** The field that a {@code data-pando-field} marker names. */
record MarkedField(Item item, FieldValue field) {
    /** Empty if the marker is malformed, or names what the reader can't see. */
    static Optional<MarkedField> find(ContentReader draft, String marker) {
        String[] ids = marker.split("/", -1);
        if (ids.length != 2) {
            return Optional.empty();
        }
        return ItemId.parse(ids[0])
                .flatMap(draft::item)
                .flatMap(item -> ItemId.parse(ids[1]).flatMap(item::field).map(field -> new MarkedField(item, field)));
    }

    /** Why the author can't type into it. Markers come from a theme's page, so they never open up settings. */
    Optional<String> lock() {
        boolean content = item.isContent()
                && (!field.definition().isStandard() || field.id().equals(SystemFields.DISPLAY_NAME));
        if (!field.kind().isText()) {
            return Optional.of(Texts.of(
                    switch (field.kind()) {
                        case LINK -> "field.lock.link";
                        case IMAGE -> "field.lock.picture";
                        default -> "field.lock.notText";
                    }));
        } else if (!content) {
            return Optional.of(Texts.of("field.lock.setting"));
        } else if (!item.reader().may(Right.WRITE, item)) {
            return Optional.of(Texts.of("field.lock.rights"));
        } else if (item.isMirror()) {
            return Optional.of(Texts.of("field.lock.mirror"));
        } else if (item.isOn(SystemFields.PROTECTED)) {
            return Optional.of(Texts.of("field.lock.protected"));
        }
        return Optional.empty();
    }
}
