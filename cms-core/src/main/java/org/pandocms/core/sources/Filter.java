package org.pandocms.core.sources;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.reading.Item;

/** A pair of {@code Include…} and {@code Exclude…} parameters. Excluding wins, and including nothing includes all. */
record Filter(Set<String> included, Set<String> excluded) {
    /** @param subject as in {@code TemplatesForDisplay} */
    static Filter of(Parameters parameters, String subject) {
        return new Filter(keys(parameters.get("Include" + subject)), keys(parameters.get("Exclude" + subject)));
    }

    boolean admitsAll() {
        return included.isEmpty() && excluded.isEmpty();
    }

    boolean admits(Item item) {
        return admits(item.id(), item.name());
    }

    /** Goes by the item's own template and not its bases. A template is a definition, read whoever asks. */
    boolean admitsTemplateOf(Item item) {
        return admitsAll()
                || admits(
                        item.templateId(),
                        item.reader()
                                .definitions()
                                .tree()
                                .item(item.templateId())
                                .map(StoredItem::name)
                                .orElse(""));
    }

    private boolean admits(ItemId id, String name) {
        return (included.isEmpty() || lists(included, id, name)) && !lists(excluded, id, name);
    }

    private static boolean lists(Set<String> keys, ItemId id, String name) {
        return keys.contains(id.toString()) || keys.contains(key(name));
    }

    private static Set<String> keys(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(Filter::key)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static String key(String nameOrId) {
        return ItemId.parse(nameOrId).map(ItemId::toString).orElseGet(() -> Names.key(nameOrId));
    }
}
