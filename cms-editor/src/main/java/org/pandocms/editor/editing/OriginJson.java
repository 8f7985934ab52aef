package org.pandocms.editor.editing;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.templates.Scope;
import org.pandocms.editor.texts.Texts;

/**
 * Where a value comes from, in the author's words.
 *
 * @param inherited whether the value, or the one that it overrides, comes from elsewhere
 * @param overrides whether a reset would bring another value back
 * @param note what that other value says, if it is short text
 */
public record OriginJson(String text, boolean inherited, boolean overrides, String note) {
    private static final Pattern TOKEN = Pattern.compile("\\$[A-Za-z]");
    private static final int LONGEST_NOTE = 120;

    static final OriginJson NONE = new OriginJson("", false, false, "");

    static OriginJson of(Item item, FieldValue field) {
        if (field.origin() == Origin.NONE) {
            return new OriginJson(
                    field.definition().scope() == Scope.SHARED ? Texts.of("field.origin.shared") : "",
                    false,
                    false,
                    "");
        } else if (field.origin() != Origin.OWN) {
            return new OriginJson(wordsFor(item, field.origin()), true, false, "");
        }
        FieldValue other = item.inherited(field);
        // A token in standard values is no value to go back to.
        if (other.origin() == Origin.NONE
                || (other.origin() == Origin.STANDARD
                        && TOKEN.matcher(other.value()).find())) {
            return new OriginJson(
                    Texts.of(field.definition().scope() == Scope.SHARED ? "field.origin.shared" : "field.origin.own"),
                    false,
                    false,
                    "");
        }
        String source = other.origin() == Origin.FALLBACK
                ? item.nearestFallback().map(Texts::nameOf).orElse("")
                : wordsFor(item, other.origin());
        boolean quotable = (field.kind() == FieldKind.TEXT || field.kind() == FieldKind.MULTI_LINE)
                && !other.value().isBlank()
                && other.value().length() <= LONGEST_NOTE;
        return new OriginJson(
                other.origin() == Origin.FALLBACK
                        ? Texts.of("field.origin.translated")
                        : Texts.of("field.origin.changed", source),
                true,
                true,
                quotable ? Texts.of("field.origin.note", source, other.value()) : "");
    }

    private static String wordsFor(Item item, Origin origin) {
        return switch (origin) {
            case CLONE ->
                item.source()
                        .flatMap(item.reader()::item)
                        .map(source -> Texts.of("field.origin.cloneOf", nameOfSource(item, source)))
                        .orElseGet(() -> Texts.of("field.origin.clone"));
            case FALLBACK ->
                item.nearestFallback()
                        .map(source -> Texts.of("field.origin.fallbackTo", Texts.nameOf(source)))
                        .orElseGet(() -> Texts.of("field.origin.fallback"));
            default ->
                item.reader()
                        .item(item.templateId())
                        .map(template -> Texts.of("field.origin.standardOf", template.displayName()))
                        .orElseGet(() -> Texts.of("field.origin.standard"));
        };
    }

    /** A clone mostly has its source's name, so another site's name says more. */
    private static String nameOfSource(Item clone, Item source) {
        Sites sites = Sites.of(clone.reader());
        return sites.owning(source)
                .filter(site -> !sites.owning(clone).equals(Optional.of(site)))
                .map(Site::name)
                .orElseGet(source::displayName);
    }
}
