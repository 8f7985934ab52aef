package org.pandocms.core.tokens;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.FieldDefinition;

/** Expands the tokens of one item in the latest version of one language, and stores the results as its own values. */
final class Expansion {
    private final Overlay tree;
    private final Tokens tokens;
    private final Item item;

    Expansion(ChangeSet changes, StoredItem stored, Language language) {
        this.tree = changes.tree();
        this.tokens = new Tokens(changes);
        this.item = ContentReader.within(changes, language).require(stored.id());
    }

    /** Standard values mostly exist in English alone, so a language without any takes its tokens from there. */
    void ofStandardValues(Predicate<FieldDefinition> wanted) {
        for (FieldDefinition field :
                item.reader().definitions().templates().get(item.templateId()).fieldsWithTokens()) {
            FieldValue value = item.field(field.id()).orElseThrow();
            // Layouts build on their standard values, and would stop following them.
            if (!wanted.test(field) || field.kind() == FieldKind.LAYOUT) {
                continue;
            }
            if (value.origin() == Origin.STANDARD) {
                expand(field, value.value());
            } else if (value.origin() == Origin.NONE) {
                item.in(Language.ENGLISH).standardValues(value).stream()
                        .findFirst()
                        .ifPresent(english -> expand(field, english));
            }
        }
    }

    void ofOwnValues(Predicate<FieldDefinition> wanted) {
        StoredItem stored = item.stored();
        Stream.of(Slot.SHARED, Slot.unversioned(item.language()), stored.latestSlot(item.language()))
                .flatMap(slot -> stored.values(slot).values().entrySet().stream())
                .filter(value -> value.getValue().contains("$") && !SystemFields.STAMPS.contains(value.getKey()))
                .flatMap(value -> item.field(value.getKey()).stream())
                .filter(field -> wanted.test(field.definition()))
                .forEach(field -> expand(field.definition(), field.value()));
    }

    private void expand(FieldDefinition field, String raw) {
        if (tokens.areIn(raw)) {
            String value = tokens.inValue(item, field.type(), raw);
            tree.update(
                    item.id(),
                    stored -> stored.with(field.scope().slot(item.language(), item.version()), field.id(), value));
        }
    }
}
