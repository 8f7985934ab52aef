package org.pandocms.core.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/**
 * A field that shows only while another has certain values.
 *
 * @param on the other field's name
 * @param values as they are stored, or for a droplink the names of items. With none, any value will do
 */
public record Dependence(String on, List<String> values) {

    public static final ItemId SHOWN_WHEN = ItemId.of("7a4d0000-0000-4000-8000-000000000841");
    public static final ItemId SHOWN_FOR = ItemId.of("7a4d0000-0000-4000-8000-000000000842");

    /** Ends a chain that loops. */
    private static final int MAX_CHAIN = 10;

    public static Optional<Dependence> of(Tree tree, ItemId field) {
        return tree.item(field)
                .filter(found -> !found.ownText(SHOWN_WHEN).isBlank())
                .map(found -> new Dependence(
                        found.ownText(SHOWN_WHEN).strip(),
                        Stream.of(found.ownText(SHOWN_FOR).split("\\|", -1))
                                .map(String::strip)
                                .filter(value -> !value.isEmpty())
                                .toList()));
    }

    /** A field also hides while the one that it depends on does. Its value stays. */
    public static boolean hides(Item item, ItemId field) {
        Tree tree = item.reader().definitions().tree();
        ItemId at = field;
        for (int depth = 0; depth < MAX_CHAIN; depth++) {
            Dependence dependence = of(tree, at).orElse(null);
            FieldValue other =
                    dependence == null ? null : item.field(dependence.on).orElse(null);
            if (dependence == null || other == null) {
                return false;
            } else if (!dependence.isMetBy(other, tree)) {
                return true;
            }
            at = other.id();
        }
        return false;
    }

    private boolean isMetBy(FieldValue other, Tree tree) {
        String value = other.value().strip();
        if (other.kind() == FieldKind.CHECKBOX) {
            return values.isEmpty() ? value.equals("1") : values.contains(value.equals("1") ? "1" : "0");
        }
        Optional<ItemId> target = ItemId.parse(value);
        String name = target.flatMap(tree::item).map(StoredItem::name).orElse(value);
        return values.isEmpty()
                ? !value.isEmpty()
                : values.stream()
                        .anyMatch(wanted -> wanted.equalsIgnoreCase(name)
                                || (target.isPresent() && target.equals(ItemId.parse(wanted))));
    }
}
