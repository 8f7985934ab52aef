package org.pandocms.core.layout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;

/**
 * The definition of a component or a layout. Definitions are read whoever asks, and may be missing after an import.
 *
 * @param name the item's name, or empty if it is missing
 * @param placeholders the keys that its {@code Placeholders} field names, in lower case and without a wildcard
 */
public record Rendering(String name, Set<String> placeholders) {
    private static final ItemId LAYOUT_PLACEHOLDERS = ItemId.of("80334869-86dc-4472-aa89-44cf1b2f6c9b");

    /** View, controller and JSON renderings each have a field of their own. */
    private static final List<ItemId> PARAMETERS_TEMPLATE = List.of(
            ItemId.of("7d24e54f-5c16-4314-90c9-6051aa1a7da1"),
            ItemId.of("13f89250-ad6b-4548-882e-118a12c18094"),
            ItemId.of("a77e8568-1ab3-44f1-a664-b7c37ec7810d"));

    public static Rendering of(ContentReader reader, @Nullable ItemId id) {
        Tree tree = reader.definitions().tree();
        return Optional.ofNullable(id)
                .flatMap(tree::item)
                .map(item -> new Rendering(item.name(), placeholderKeys(tree, item)))
                .orElseGet(() -> new Rendering("", Set.of()));
    }

    /** The template that gives a rendering's parameters their types. It may be missing too. */
    public static Optional<ItemId> parametersTemplate(Definitions definitions, ItemId rendering) {
        return definitions.tree().item(rendering).stream()
                .flatMap(item -> PARAMETERS_TEMPLATE.stream()
                        .map(field -> definitions.templates().sharedValue(item, field)))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .flatMap(definitions.tree()::find)
                .map(StoredItem::id);
    }

    /** The placeholder settings that a rendering or a layout item lists as its own. */
    public static List<ItemId> placeholderSettings(StoredItem definition) {
        String listed = definition.ownText(SystemFields.PLACEHOLDERS);
        return ItemId.parseList(listed.isEmpty() ? definition.ownText(LAYOUT_PLACEHOLDERS) : listed);
    }

    private static Set<String> placeholderKeys(Tree tree, StoredItem rendering) {
        return placeholderSettings(rendering).stream()
                .flatMap(id -> tree.item(id).stream())
                .map(settings -> settings.ownText(SystemFields.PLACEHOLDER_KEY)
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("-?\\{?\\*}?$", ""))
                .collect(Collectors.toUnmodifiableSet());
    }
}
