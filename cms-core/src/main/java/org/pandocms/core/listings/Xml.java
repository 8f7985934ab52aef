package org.pandocms.core.listings;

import java.util.regex.Pattern;
import org.pandocms.core.fields.Markup;

/** Writes a document in which text stays text, and in which no character is one that XML forbids. */
final class Xml {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

    private final StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    /** The attributes come as names and values. */
    Xml element(String name, Runnable content, String... attributes) {
        start(name, attributes).append('>');
        content.run();
        text.append("</").append(name).append(">\n");
        return this;
    }

    void text(String name, String value, String... attributes) {
        element(name, () -> text.append(Markup.escape(allowed(value))), attributes);
    }

    void empty(String name, String... attributes) {
        start(name, attributes).append("/>\n");
    }

    private StringBuilder start(String name, String... attributes) {
        text.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(Markup.attribute(attributes[i], allowed(attributes[i + 1])));
        }
        return text;
    }

    private static String allowed(String value) {
        return FORBIDDEN.matcher(value).replaceAll("");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
