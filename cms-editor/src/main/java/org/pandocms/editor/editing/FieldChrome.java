package org.pandocms.editor.editing;

import java.util.Locale;
import java.util.regex.Pattern;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Scope;
import org.pandocms.editor.texts.Texts;

/**
 * All that a field's chrome says, in the author's words.
 *
 * @param origin empty for a value that is set here, in this language
 * @param lock why the field can't be typed into, or empty if it can
 */
record FieldChrome(FieldKind kind, String title, String item, String origin, String prompt, String lock) {
    private static final Pattern CAPITALISED = Pattern.compile("\\b[A-Z][a-z]+\\b");

    static FieldChrome of(MarkedField marked) {
        String title = marked.field().definition().title();
        return new FieldChrome(
                marked.field().kind(),
                title,
                marked.item().displayName(),
                originOf(marked.item(), marked.field()),
                Texts.of(
                        "field.prompt",
                        CAPITALISED
                                .matcher(title)
                                .replaceAll(word -> word.group().toLowerCase(Locale.ROOT))),
                marked.lock().orElse(""));
    }

    private static String originOf(Item item, FieldValue field) {
        return switch (field.origin()) {
            case OWN, NONE -> field.definition().scope() == Scope.SHARED ? Texts.of("field.origin.shared") : "";
            case CLONE ->
                item.source()
                        .flatMap(item.reader()::item)
                        .map(source -> Texts.of("field.origin.cloneOf", source.displayName()))
                        .orElseGet(() -> Texts.of("field.origin.clone"));
            case STANDARD ->
                item.reader()
                        .item(item.templateId())
                        .map(template -> Texts.of("field.origin.standardOf", template.displayName()))
                        .orElseGet(() -> Texts.of("field.origin.standard"));
            case FALLBACK ->
                item.nearestFallback()
                        .map(source -> Texts.of("field.origin.fallbackTo", Texts.nameOf(source)))
                        .orElseGet(() -> Texts.of("field.origin.fallback"));
        };
    }
}
