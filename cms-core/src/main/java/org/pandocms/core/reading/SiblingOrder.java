package org.pandocms.core.reading;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Marks;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;

/**
 * The orders that {@code __Subitems Sorting} can name, with Sitecore's ids. In each, {@code __Sortorder} comes first,
 * so that an order made by hand holds.
 */
public enum SiblingOrder {
    DEFAULT("781247d2-9785-400f-8935-c818ec757967"),
    /** Like the default, but "2" comes before "10". */
    LOGICAL("ea1decb2-b4f2-4ae0-99a8-30fded9b8b50"),
    DISPLAY_NAME("44d1a0d2-e17b-4daa-addf-53f2e8f58525"),
    /** The default backwards, sort orders too. */
    REVERSE("c3e3f0e3-0162-4f1f-ab3e-40348e371a3f"),
    /** The oldest first. */
    CREATED("c1ff011e-b02a-44e3-8444-9fc89cfc28ce"),
    /** The latest first. */
    UPDATED("32416a95-4197-4d33-8ce7-7bb4ffebeb42");

    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,18}");

    private record Ranked(int order, String text, Child child) {}

    private final String id;

    SiblingOrder(String id) {
        this.id = id;
    }

    public ItemId id() {
        return ItemId.of(id);
    }

    public static SiblingOrder of(Definitions definitions, ItemId parent) {
        return definitions
                .tree()
                .item(parent)
                .flatMap(item -> ItemId.parse(definitions.templates().sharedValue(item, SystemFields.CHILD_SORTING)))
                .flatMap(named -> Stream.of(values())
                        .filter(order -> order.id.equals(named.toString()))
                        .findFirst())
                .orElse(DEFAULT);
    }

    /** The item's {@code __Sortorder}, wherever it comes from. */
    public static int sortOrderOf(Definitions definitions, Child child) {
        Integer own = child.marks().sortOrder();
        if (own != null) {
            return own;
        }
        return Marks.parseSortOrder(
                child.marks().source() == null
                        ? definitions.templates().standardValue(child.template(), SystemFields.SORT_ORDER)
                        : definitions
                                .templates()
                                .sharedValue(definitions.tree().require(child.id()), SystemFields.SORT_ORDER));
    }

    public static List<Child> sorted(ContentReader reader, ItemId parent, List<Child> children) {
        if (children.size() < 2) {
            return children;
        }
        Definitions definitions = reader.definitions();
        SiblingOrder order = of(definitions, parent);
        boolean byValue = order == DISPLAY_NAME || order == CREATED || order == UPDATED;
        definitions
                .tree()
                .preload(
                        Tree.Part.ITEMS_WITH_VALUES,
                        children.stream()
                                .filter(child -> byValue || child.marks().source() != null)
                                .map(Child::id)
                                .toList());
        Comparator<Ranked> comparator = Comparator.comparingInt(Ranked::order)
                .thenComparing(
                        Ranked::text,
                        order == UPDATED ? Comparator.<String>reverseOrder() : Comparator.<String>naturalOrder())
                .thenComparing(ranked -> ranked.child().key())
                .thenComparing(ranked -> ranked.child().id());
        return children.stream()
                .map(child -> new Ranked(sortOrderOf(definitions, child), order.textOf(reader, child), child))
                .sorted(order == REVERSE ? comparator.reversed() : comparator)
                .map(Ranked::child)
                .toList();
    }

    private String textOf(ContentReader reader, Child child) {
        return switch (this) {
            case DEFAULT, REVERSE -> "";
            case LOGICAL -> padded(child.key());
            case DISPLAY_NAME -> padded(Names.key(itemOf(reader, child).displayName()));
            case CREATED -> itemOf(reader, child).inAnyLanguage().text(SystemFields.CREATED);
            case UPDATED -> itemOf(reader, child).inAnyLanguage().text(SystemFields.UPDATED);
        };
    }

    private static Item itemOf(ContentReader reader, Child child) {
        return reader.latest(reader.definitions().tree().require(child.id()));
    }

    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
    }
}
