package org.pandocms.core.fieldtypes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.item.ItemId;

/** An image, a file or a general link: one XML element that says everything in its attributes. */
record ElementType<T>(
        FieldKind kind, String tag, Function<ElementValue, T> reader, Function<T, Map<String, String>> writer)
        implements FieldType<T> {
    private static final Pattern ATTRIBUTE_NAME = Pattern.compile("[A-Za-z_][\\w.-]*");

    @Override
    public List<String> names() {
        return kind.typeNames();
    }

    @Override
    public T read(String raw) {
        ElementValue value = ElementValue.parse(raw);
        if (!value.tag().equalsIgnoreCase(tag) || !raw.strip().startsWith("<")) {
            throw new IllegalArgumentException("is not an XML element <" + tag + " … />");
        }
        for (String attribute : List.of("id", "mediaid")) {
            if (!value.get(attribute).isEmpty()
                    && ItemId.parse(value.get(attribute)).isEmpty()) {
                throw new IllegalArgumentException("has an attribute " + attribute + " that is no id");
            }
        }
        return reader.apply(value);
    }

    @Override
    public String write(T value) {
        return element(tag, writer.apply(value));
    }

    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return replaceTarget(raw, replacement);
    }

    static String replaceTarget(String raw, UnaryOperator<String> replacement) {
        ElementValue value = ElementValue.parse(raw);
        String target = value.target().map(ItemId::braced).or(value::oldPath).orElse("");
        String replaced = target.isEmpty() ? target : replacement.apply(target);
        if (replaced.equals(target)) {
            return raw;
        } else if (replaced.isEmpty()) {
            return "";
        }
        var attributes = new LinkedHashMap<>(value.attributes());
        attributes.put(value.tag().equalsIgnoreCase("link") ? "id" : "mediaid", replaced);
        // These repeat where the old target stood.
        attributes.keySet().removeAll(List.of("url", "src", "mediapath"));
        attributes.keySet().removeIf(name -> !ATTRIBUTE_NAME.matcher(name).matches());
        return element(value.tag(), attributes);
    }

    private static String element(String tag, Map<String, String> attributes) {
        var xml = new StringBuilder("<" + tag);
        attributes.forEach((name, text) -> {
            if (!ATTRIBUTE_NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("has an attribute whose name XML does not allow");
            }
            xml.append(Markup.attribute(name, text));
        });
        return xml.append(" />").toString();
    }
}
