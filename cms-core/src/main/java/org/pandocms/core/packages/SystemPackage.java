package org.pandocms.core.packages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;

/** The items that every Pando has, built from the tables in {@code pando/system}. */
public final class SystemPackage {
    /** Raise this when the code below makes other items of the same tables. */
    private static final int BUILD = 1;

    public static final String NAME = "System";

    private static final String TEMPLATES = "/templates/System/";
    private static final String OPEN_TO_READ = "ar|Everyone|pe|+item:read|pd|+item:read|";

    private final Map<ItemPath, StoredItem> items = new LinkedHashMap<>();
    private final Map<String, ItemId> templateIds = new HashMap<>();
    private final Map<String, ItemPath> templatePaths = new HashMap<>();

    private final List<String[]> fields = rows("fields");

    private SystemPackage() {}

    public static ItemPackage load() {
        String hash = Sha256.hex(BUILD + table("items") + table("templates") + table("fields"));
        return ItemPackage.of(NAME, hash, () -> new SystemPackage().build());
    }

    private List<StoredItem> build() {
        for (String[] row : rows("templates")) {
            ItemPath path = ItemPath.parse(TEMPLATES + row[0]);
            templatePaths.put(path.name(), path);
            templateIds.put(path.name(), ItemId.of(row[1]));
        }
        for (String[] row : rows("items")) {
            ItemPath path = ItemPath.parse(row[0]);
            add(
                    path,
                    ItemId.of(row[1]),
                    template(row[2]),
                    path.depth() == 0 ? Map.of(SystemFields.SECURITY, OPEN_TO_READ) : sharedValues(row));
        }
        for (String[] row : rows("templates")) {
            Map<ItemId, String> base = row.length > 2
                    ? Map.of(SystemFields.BASE_TEMPLATE, template(row[2]).braced())
                    : Map.of();
            add(ItemPath.parse(TEMPLATES + row[0]), ItemId.of(row[1]), SystemIds.TEMPLATE, base);
        }
        fields.forEach(this::addField);
        return List.copyOf(items.values());
    }

    /** The columns after an item's template, each as {@code Field=value}. */
    private Map<ItemId, String> sharedValues(String[] item) {
        var values = new HashMap<ItemId, String>();
        for (int column = 3; column < item.length; column++) {
            String[] pair = item[column].split("=", 2);
            String[] field = fields.stream()
                    .filter(row -> (row[0].equals(item[2]) || pair[0].startsWith("__")) && row[1].equals(pair[0]))
                    .findFirst()
                    .orElseThrow();
            values.put(ItemId.of(field[2]), pair[1]);
        }
        return values;
    }

    private void addField(String[] row) {
        String section = requireNonNull(templatePaths.get(row[0])) + "/Data";
        ensure(ItemPath.parse(section), SystemIds.SECTION_TEMPLATE);
        var values = new HashMap<>(Map.of(SystemFields.FIELD_TYPE, row[3]));
        if (!row[4].equals("versioned")) {
            values.put(row[4].equals("shared") ? SystemFields.FIELD_SHARED : SystemFields.FIELD_UNVERSIONED, "1");
        }
        column(row, 5).ifPresent(value -> values.put(SystemFields.FIELD_DEFAULT, value));
        column(row, 6).ifPresent(source -> values.put(SystemFields.FIELD_SOURCE, source));
        // Forms that authors fill in have help, and the order of the table.
        if (column(row, 7).isPresent() && !row[1].startsWith("__")) {
            values.put(SystemFields.SORT_ORDER, Integer.toString(items.size() - 10_000));
        }
        ItemPath path = ItemPath.parse(section + "/" + row[1]);
        add(path, ItemId.of(row[2]), SystemIds.FIELD_TEMPLATE, values);
        column(row, 7)
                .ifPresent(help -> items.computeIfPresent(
                        path,
                        (key, field) ->
                                field.with(Slot.unversioned(Language.ENGLISH), SystemFields.SHORT_DESCRIPTION, help)));
    }

    private static Optional<String> column(String[] row, int number) {
        return Stream.of(row).skip(number).findFirst().filter(value -> !value.isEmpty());
    }

    private ItemId ensure(ItemPath path, ItemId template) {
        StoredItem known = items.get(path);
        return known != null ? known.id() : add(path, ItemId.derivedFrom("system " + path.key()), template, Map.of());
    }

    private ItemId add(ItemPath path, ItemId id, ItemId template, Map<ItemId, String> shared) {
        ItemId parent = path.depth() == 0 ? null : ensure(path.parent(), SystemIds.FOLDER_TEMPLATE);
        items.put(
                path,
                StoredItem.blank(id, parent, path.name(), template)
                        .with(Slot.SHARED, new FieldValues(shared, Map.of()))
                        .with(new Slot(Language.ENGLISH, 1), FieldValues.EMPTY));
        return id;
    }

    private ItemId template(String name) {
        return requireNonNull(templateIds.get(name), name);
    }

    private static List<String[]> rows(String name) {
        return table(name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static String table(String name) {
        try (InputStream bytes =
                requireNonNull(SystemPackage.class.getResourceAsStream("/pando/system/" + name + ".tsv"))) {
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
