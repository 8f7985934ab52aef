package org.pandocms.core.editing;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.richtext.RichText;

/**
 * Saves fields of one version. Only real changes are stored, so a value that is saved as it was stays inherited.
 *
 * @param version 0 for the latest. A language that has none gets its first when a versioned field changes
 * @param fields values by field name or id; null resets a field to what it inherits
 * @param revision the step of the draft that the author saw. With it, a field that someone else has changed since is
 *     a conflict, and changes to other fields are not
 */
public record SaveFields(
        ItemId item,
        Language language,
        int version,
        Map<String, @Nullable String> fields,
        @Nullable Long revision) implements Action<ItemId> {
    private static final Pattern BROKEN_TEXT = Pattern.compile("[\\x00\\p{Cs}]");

    @Override
    public ItemId applyTo(ChangeSet changes) {
        var reader = ContentReader.within(changes, language);
        if (reader.definitions().languages().item(language).isEmpty()) {
            throw new EditRefusal.UnknownLanguage(language).exception();
        }
        if (revision != null && (revision < 1 || revision > changes.before().step())) {
            throw new EditRefusal.UnknownRevision(revision.toString()).exception();
        }
        Item current =
                version == 0 ? reader.require(item) : reader.require(item).atVersion(version);
        var edit = new VersionEdit(current, changes.tree().require(current.id()));
        fields.forEach((name, typed) -> {
            FieldValue field = current.field(name)
                    .orElseThrow(() -> new EditRefusal.UnknownField(current.path(), name).exception());
            if (typed == null ? field.origin() != Origin.OWN : typed.equals(field.value())) {
                return;
            }
            String value = typed == null ? null : acceptable(field, typed);
            if (!field.value().equals(value)) {
                refuseConflict(changes, current, field, value);
                edit.set(field.definition(), value);
            }
        });
        changes.tree().put(edit.result());
        return current.id();
    }

    private static String acceptable(FieldValue field, String typed) {
        if (typed.length() > FieldValues.MAX_VALUE_LENGTH) {
            throw new EditRefusal.ValueTooLong(field.name(), FieldValues.MAX_VALUE_LENGTH).exception();
        }
        if (BROKEN_TEXT.matcher(typed).find()) {
            throw new EditRefusal.InvalidValue(field.name(), "has a null character or half of a surrogate pair")
                    .exception();
        }
        return field.kind() == FieldKind.RICH_TEXT ? RichText.forSaving(typed) : typed;
    }

    private void refuseConflict(ChangeSet changes, Item current, FieldValue field, @Nullable String mine) {
        if (revision == null || revision >= current.revision()) {
            return;
        }
        String seen = changes.before()
                .at(revision)
                .item(current.id())
                .map(then -> ownValue(then, field))
                .orElse(null);
        if (!Objects.equals(seen, ownValue(changes.tree().require(current.id()), field))) {
            throw new EditRefusal.FieldConflict(field.name(), mine, field.value()).exception();
        }
    }

    private @Nullable String ownValue(StoredItem stored, FieldValue field) {
        int number = version == 0 ? stored.latestVersion(language) : version;
        return stored.values(field.definition().scope().slot(language, number)).get(field.id());
    }
}
