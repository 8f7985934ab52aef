package org.pandocms.editor.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.forms.Form;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.templates.Scope;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.texts.Texts;

/** The field that a {@code data-pando-field} marker names. */
public record MarkedField(Item item, FieldValue field) {
    private static final Set<ItemId> STANDARD_FOR_AUTHORS = Set.of(SystemFields.DISPLAY_NAME, SystemFields.NO_INDEX);

    /** Empty if the marker is malformed, or names what the reader can't see. */
    public static Optional<MarkedField> find(ContentReader draft, String marker) {
        String[] ids = marker.split("/", -1);
        if (ids.length != 2) {
            return Optional.empty();
        }
        return ItemId.parse(ids[0])
                .flatMap(draft::item)
                .flatMap(item -> ItemId.parse(ids[1]).flatMap(item::field).map(field -> new MarkedField(item, field)));
    }

    /** The fields that an author fills, in the template's order. */
    public static List<MarkedField> contentOf(Item item) {
        return Form.fieldsOf(item).stream()
                .map(field -> new MarkedField(item, field))
                .toList();
    }

    public String marker() {
        return item.id() + "/" + field.id();
    }

    /** Why the author can't change it. On a page, markers come from the theme, so there they never open up settings. */
    public Optional<String> lock(Draft draft) {
        if (draft.inForm()) {
            // Protection is lifted by its own field.
            return lockInForm(item)
                    .filter(reason -> !(field.id().equals(SystemFields.PROTECTED)
                            && item.reader().may(Right.WRITE, item)))
                    .or(this::lockOfField)
                    .or(() -> SaveFields.isKeptFrom(item, field.id())
                                    || field.name().equals(Media.BLOB)
                            ? Optional.of(Texts.of("field.lock.kept"))
                            : Optional.empty());
        }
        boolean setting = field.kind() == FieldKind.LAYOUT
                || (field.definition().isStandard() && !STANDARD_FOR_AUTHORS.contains(field.id()));
        return setting
                ? Optional.of(Texts.of("field.lock.setting"))
                : lockOf(item).or(this::lockOfField);
    }

    private Optional<String> lockOfField() {
        if (item.hides(field.definition())) {
            return Optional.of(Texts.of("field.lock.hidden"));
        } else if (!item.reader().access().mayWriteField(field.id())) {
            return Optional.of(Texts.of("field.lock.field"));
        }
        boolean beyond =
                field.definition().scope() == Scope.SHARED && !item.reader().mayInAll(Right.WRITE, item);
        return beyond ? Optional.of(Texts.of("field.lock.shared")) : Optional.empty();
    }

    /** Why the author can change nothing of an item here. */
    public static Optional<String> lockOf(Item item) {
        return item.isContent() ? lockInForm(item) : Optional.of(Texts.of("field.lock.setting"));
    }

    public static Optional<String> lockInForm(Item item) {
        if (!item.reader().may(Right.WRITE, item)) {
            return Optional.of(
                    item.reader().mayInAny(Right.WRITE, item)
                            ? Texts.of("field.lock.language", Texts.nameOf(item.language()))
                            : Texts.of("field.lock.rights"));
        } else if (item.isMirror()) {
            return Optional.of(Texts.of("field.lock.mirror"));
        } else if (item.isOn(SystemFields.PROTECTED)) {
            return Optional.of(Texts.of("field.lock.protected"));
        }
        return Optional.empty();
    }
}
