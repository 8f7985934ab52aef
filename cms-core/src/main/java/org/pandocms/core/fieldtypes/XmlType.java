package org.pandocms.core.fieldtypes;

import java.util.List;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.layoutxml.XmlLinks;

/** A layout, or a set of rules. Both are kept as the XML that they came as. */
record XmlType(String name, String root) implements TextType {
    @Override
    public List<String> names() {
        return List.of(name);
    }

    @Override
    public String read(String raw) {
        try {
            if (!raw.isBlank() && !LayoutElement.parse(raw).name.equals(root)) {
                throw new IllegalArgumentException("is not XML that starts with <" + root + ">");
            }
            return raw;
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(
                    "is not readable XML: "
                            + String.valueOf(e.getMessage()).replace('\n', ' ').replaceFirst("\\.$", ""),
                    e);
        }
    }

    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return XmlLinks.replace(raw, replacement);
    }
}
