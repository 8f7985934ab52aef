package org.pandocms.core.indexing;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;

/** What an item below {@code /system/Search/Indexes} says. An index keeps the one that it was built by, until it is rebuilt. */
public final class IndexDefinition {

    public static final ItemId FOLDER = ItemId.of("7a4d0000-0000-4000-8000-000000000901");
    public static final ItemId DEFAULT = ItemId.of("7a4d0000-0000-4000-8000-000000000902");
    static final ItemId TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000910");
    static final int MAX_INDEXES = 10;
    static final int MAX_BOOSTS = 5;

    private static final List<String> FIELDS =
            List.of("Root", "Templates", "Fields", "Boosts", "Tag Fields", "Sort Dates");
    private static final String USUAL_DATE = "date";

    private final Map<String, String> values;
    private final Optional<ItemId> root;
    private final List<ItemId> templates;
    private final Set<String> fields;
    private final Set<String> tagFields;
    private final Map<String, Float> boosts = new LinkedHashMap<>();
    private final Map<String, String> sortDates = new HashMap<>();

    /** The function gives each field's value by its name. */
    IndexDefinition(UnaryOperator<String> valueOf) {
        this.values = FIELDS.stream().collect(Collectors.toUnmodifiableMap(name -> name, valueOf));
        this.root = ItemId.parse(valueOf.apply("Root"));
        this.templates = ItemId.parseList(valueOf.apply("Templates"));
        this.fields = names(valueOf.apply("Fields"));
        this.tagFields = names("__Semantics,Tags," + valueOf.apply("Tag Fields"));
        NameValues.parse(valueOf.apply("Boosts"))
                .forEach((field, factor) -> factor(factor)
                        .filter(found -> boosts.size() < MAX_BOOSTS)
                        .ifPresent(found -> boosts.put(Names.key(field.strip()), found)));
        NameValues.parse(valueOf.apply("Sort Dates"))
                .forEach((template, field) -> sortDates.put(Names.key(template.strip()), Names.key(field.strip())));
    }

    /** The items that define indexes, the default one first. */
    public static List<Item> itemsIn(Definitions definitions) {
        return ContentReader.system(definitions).children(FOLDER, 0, Integer.MAX_VALUE).items().stream()
                .filter(item -> item.is(TEMPLATE))
                .sorted(Comparator.comparing(item -> !item.id().equals(DEFAULT)))
                .limit(MAX_INDEXES)
                .toList();
    }

    /** Empty unless the text is a number above 0 and up to 1000. */
    static Optional<Float> factor(String text) {
        return Optional.of(text.strip().replace(',', '.'))
                .filter(number -> number.matches("[0-9]{1,4}(\\.[0-9]{1,9})?"))
                .map(Float::valueOf)
                .filter(number -> number > 0 && number <= 1000);
    }

    private static Set<String> names(String typed) {
        return Stream.of(typed.split("[,|\\r\\n]", -1))
                .map(name -> Names.key(name.strip()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    Map<String, String> values() {
        return values;
    }

    boolean covers(Item item) {
        return !item.stored().isBucketFolder()
                && (templates.isEmpty() || templates.stream().anyMatch(item::is))
                && root.map(top -> item.ancestry().contains(top)).orElse(true);
    }

    boolean hasRoot() {
        return root.isPresent();
    }

    boolean isBelowRoot(StoredItem item, Tree tree) {
        return root.filter(top -> tree.isWithin(item, top)).isPresent();
    }

    List<ItemId> templates() {
        return templates;
    }

    /** Here and below, fields go by their names in lower case. */
    boolean takesText(String field) {
        return fields.isEmpty() || fields.contains(field);
    }

    public Set<String> tagFields() {
        return tagFields;
    }

    public Map<String, Float> boosts() {
        return Collections.unmodifiableMap(boosts);
    }

    /** For the names of a template and its bases, nearest first. */
    String dateField(Stream<String> lineage) {
        return sortDates.isEmpty()
                ? USUAL_DATE
                : lineage.map(name -> sortDates.get(Names.key(name)))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(USUAL_DATE);
    }

    public Set<String> dateFields() {
        return Stream.concat(Stream.of(USUAL_DATE), sortDates.values().stream()).collect(Collectors.toSet());
    }
}
