package org.pandocms.core.composition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/**
 * One of several ways to show a rendering.
 *
 * @param parts empty if no item defines it, or if it has a part that Pando can't render
 */
public record Variant(String name, List<Part> parts) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N} _-]{1,100}");

    /**
     * One element of a variant.
     *
     * @param element the name of a plain HTML tag
     * @param field the name of the datasource's field that it shows, or empty
     * @param text fixed text, or empty
     * @param link whether it is wrapped in a link to the datasource
     */
    public record Part(String element, String cssClass, String field, String text, boolean link, List<Part> parts) {}

    /** Empty if the component chooses none, or chooses by id one that is missing. */
    public static Optional<Variant> of(ContentReader reader, Component component) {
        String chosen = chosenBy(reader, component);
        return definition(reader, component, chosen)
                .map(item -> new Variant(item.name(), VariantParts.of(item)))
                .or(() -> ItemId.parse(chosen).isEmpty() && NAME.matcher(chosen).matches()
                        ? Optional.of(new Variant(chosen, List.of()))
                        : Optional.empty());
    }

    /** The item that defines the component's variant. */
    public static Optional<ItemId> definitionOf(ContentReader reader, Component component) {
        return definition(reader, component, chosenBy(reader, component)).map(Item::id);
    }

    /** A parameters template's standard values may choose one too. */
    private static String chosenBy(ContentReader reader, Component component) {
        Map<String, FieldValue> parameters = Parameters.of(reader, component);
        return Stream.of("Variant", "FieldNames")
                .flatMap(name -> Stream.ofNullable(parameters.get(name)))
                .map(parameter -> parameter.value().strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A name is that of a child of the rendering. An id might be of closed content, so there rights apply. */
    private static Optional<Item> definition(ContentReader reader, Component component, String chosen) {
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        return ItemId.parse(chosen)
                .map(reader::item)
                .orElseGet(() -> reader.definitions()
                        .tree()
                        .find(component.rendering(), List.of(chosen))
                        .flatMap(found -> ContentReader.system(reader.definitions())
                                .in(reader.language())
                                .item(found.id())));
    }
}
