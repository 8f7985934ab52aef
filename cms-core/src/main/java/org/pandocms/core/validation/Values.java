package org.pandocms.core.validation;

import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Scope;

/** Raw values as a person sees them. */
final class Values {
    private Values() {}

    /** In a language in which an item doesn't exist, it has only its shared values. */
    static boolean exists(Item item, FieldValue field) {
        return field.definition().scope() == Scope.SHARED || item.exists();
    }

    static boolean isEmpty(FieldValue field) {
        String raw = field.value();
        return isBlank(raw)
                || switch (field.kind()) {
                    case RICH_TEXT -> showsNothing(raw);
                    case CHECKBOX -> !raw.strip().equals("1");
                    case IMAGE, FILE -> !hasTarget(ElementValue.parse(raw));
                    case LINK -> leadsNowhere(ElementValue.parse(raw));
                    case LIST -> entries(raw) == 0;
                    case REFERENCE ->
                        ItemId.parse(raw).filter(ItemId.NONE::equals).isPresent();
                    case DATE ->
                        RawDates.parse(raw).isPresent()
                                && RawDates.parseReal(raw).isEmpty();
                    default -> false;
                };
    }

    /** Rich text without its markup, and all else as it is. */
    static String text(FieldValue field) {
        return field.kind() == FieldKind.RICH_TEXT
                ? Jsoup.parseBodyFragment(field.value()).text()
                : field.value();
    }

    static int length(FieldValue field) {
        if (field.kind() == FieldKind.LIST) {
            return entries(field.value());
        }
        String text = text(field).replace("\r\n", "\n");
        return text.codePointCount(0, text.length());
    }

    private static int entries(String list) {
        return (int) Stream.of(list.split("[|\\n]", -1))
                .filter(entry -> !entry.isBlank())
                .count();
    }

    private static boolean showsNothing(String html) {
        var document = Jsoup.parseBodyFragment(html);
        return isBlank(document.text()) && document.selectFirst("img") == null;
    }

    private static boolean hasTarget(ElementValue element) {
        return element.target().filter(id -> !id.equals(ItemId.NONE)).isPresent();
    }

    private static boolean leadsNowhere(ElementValue link) {
        return !hasTarget(link)
                && link.get("url").isEmpty()
                && link.get("anchor").isEmpty();
    }

    /** Editors leave no-break and zero-width spaces behind, which {@link String#isBlank} takes for text. */
    private static boolean isBlank(String text) {
        return text.codePoints()
                .allMatch(c -> Character.isWhitespace(c)
                        || Character.isSpaceChar(c)
                        || Character.getType(c) == Character.FORMAT);
    }
}
