package org.pandocms.core.layout;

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

/**
 * The definition of a component or a layout. Definitions are read whoever asks, and may be missing after an import.
 *
 * @param name the item's name, or empty if it is missing
 * @param placeholders the keys that its {@code Placeholders} field names, in lower case and without a wildcard
 */
public record Rendering(String name, Set<String> placeholders) {
    public static Rendering of(ContentReader reader, @Nullable ItemId id) {
        Tree tree = reader.definitions().tree();
        return Optional.ofNullable(id)
                .flatMap(tree::item)
                .map(item -> new Rendering(item.name(), placeholderKeys(tree, item)))
                .orElseGet(() -> new Rendering("", Set.of()));
    }

    private static Set<String> placeholderKeys(Tree tree, StoredItem rendering) {
        return ItemId.parseList(rendering.ownText(SystemFields.PLACEHOLDERS)).stream()
                .flatMap(id -> tree.item(id).stream())
                .map(settings -> settings.ownText(SystemFields.PLACEHOLDER_KEY)
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("-?\\{?\\*}?$", ""))
                .collect(Collectors.toUnmodifiableSet());
    }
}
