package org.pandocms.core.fieldtypes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.richtext.RichText;

final class RichTextType implements TextType {
    @Override
    public List<String> names() {
        return FieldKind.RICH_TEXT.typeNames();
    }

    @Override
    public String accept(String given) {
        return accept(given, "");
    }

    @Override
    public String accept(String given, String former) {
        return RichText.forSaving(given, former);
    }

    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return RichText.replaceLinks(raw, replacement);
    }
}
