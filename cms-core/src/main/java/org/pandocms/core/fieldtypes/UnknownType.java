package org.pandocms.core.fieldtypes;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.layoutxml.XmlLinks;
import org.pandocms.core.richtext.RichText;

/** Stands in for a type that nothing implements, and for the type of a field that nothing defines. */
final class UnknownType implements TextType {
    private static final Pattern LAYOUT_OR_RULES = Pattern.compile("\\s*<(r|ruleset)[\\s>]");

    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        if (LAYOUT_OR_RULES.matcher(raw).lookingAt()) {
            return XmlLinks.replace(raw, replacement);
        }
        return switch (FieldKind.guess(raw)) {
            case IMAGE, FILE, LINK -> ElementType.replaceTarget(raw, replacement);
            case RICH_TEXT -> RichText.replaceLinks(raw, replacement);
            case LIST -> ListType.replaceIds(raw, replacement);
            default -> raw;
        };
    }
}
