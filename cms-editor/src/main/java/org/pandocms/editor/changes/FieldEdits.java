package org.pandocms.editor.changes;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.journal.Action;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.editor.editing.MarkedField;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Changes to one field, which goes by its marker. */
final class FieldEdits {
    private FieldEdits() {}

    /**
     * Saves against the revision that the author saw.
     *
     * @param own values that a closing tab has sent and won't hear of again, and that are no conflict
     */
    record Save(String field, String value, long revision, List<String> own) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            MarkedField target = editable(on, field);
            boolean follows = own.stream()
                    .anyMatch(sent -> withLineEndsOf(target.field(), sent)
                            .equals(target.field().value()));
            return saving(
                    target,
                    withLineEndsOf(target.field(), value),
                    follows ? target.item().reader().step() : revision);
        }
    }

    record Reset(String field) implements Edit {
        @Override
        public Action<?> action(Occasion on) {
            return saving(editable(on, field), null, null);
        }
    }

    static MarkedField find(Draft draft, String marker) {
        return MarkedField.find(draft.reader(), marker)
                .orElseThrow(() -> new RequestRefusal(Refusal.Kind.NOT_FOUND, Texts.of("field.gone")).exception());
    }

    private static MarkedField editable(Edit.Occasion on, String marker) {
        Draft draft = on.draft();
        MarkedField target = find(draft, marker);
        target.lock(draft).ifPresent(reason -> {
            throw new RequestRefusal(Refusal.Kind.DENIED, reason).exception();
        });
        return target;
    }

    private static SaveFields saving(MarkedField target, @Nullable String value, @Nullable Long revision) {
        return new SaveFields(
                target.item().id(),
                target.item().language(),
                0,
                Collections.singletonMap(target.field().id().toString(), value),
                revision);
    }

    /** A browser knows only line feeds, and lines that the author didn't touch must keep their ends. */
    private static String withLineEndsOf(FieldValue field, String typed) {
        return field.kind() != FieldKind.RICH_TEXT && field.value().contains("\r\n")
                ? typed.replaceAll("\r?\n", "\r\n")
                : typed;
    }
}
