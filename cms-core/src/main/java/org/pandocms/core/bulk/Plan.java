package org.pandocms.core.bulk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.JournalRefusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;

/** What a bulk edit would do, by the draft as one reader sees it. It is applied as one change set, or not at all. */
public final class Plan implements Action<Integer> {
    public static final int MAX_FILE_BYTES = 5 << 20;

    public static final int MAX_ITEMS = 10_000;

    /**
     * One item that changes or is made.
     *
     * @param where how a refusal names it, such as "Row 7"
     * @param item null for a new one
     */
    public record Row(String where, String name, @Nullable Item item, List<Cell> cells) {}

    /** One value. With null after it, the field is reset. */
    public record Cell(
            FieldDefinition field, String before, @Nullable String after) {}

    private final long step;
    private final List<Row> rows = new ArrayList<>();
    private final List<Action<?>> actions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Plan(ContentReader reader) {
        this.step = reader.step();
    }

    static void requireFew(int items) {
        if (items > MAX_ITEMS) {
            throw new BulkRefusal(
                            Refusal.Kind.TOO_LARGE,
                            String.format(
                                    Locale.ROOT,
                                    "One bulk edit takes up to %,d items, and this has %,d. Do it in parts.",
                                    MAX_ITEMS,
                                    items))
                    .exception();
        }
    }

    /** A field that someone changes after the plan was made is a conflict. */
    void change(String where, Item item, List<Cell> cells) {
        if (!cells.isEmpty()) {
            rows.add(new Row(where, item.displayName(), item, cells));
            actions.add(new SaveFields(item.id(), item.language(), 0, valuesOf(cells), step));
        }
    }

    /** With a null order, the parent's own sorting gives the item its place. */
    void create(String where, Item parent, String name, ItemId template, List<Cell> cells, @Nullable Long order) {
        Map<String, @Nullable String> values = valuesOf(cells);
        if (order != null) {
            values.put(SystemFields.SORT_ORDER.toString(), order.toString());
        }
        rows.add(new Row(where, name, null, cells));
        actions.add(new CreateItem(parent.id().toString(), name, template.toString(), parent.language(), values));
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    private static Map<String, @Nullable String> valuesOf(List<Cell> cells) {
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        cells.forEach(cell -> values.put(cell.field().id().toString(), cell.after()));
        return values;
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** How many of its rows make an item. */
    public long created() {
        return rows().stream().filter(row -> row.item() == null).count();
    }

    /** What is left out, and why. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Gives the number of items. */
    @Override
    public Integer applyTo(ChangeSet changes) {
        try {
            return new Batch(actions).applyTo(changes).size();
        } catch (RefusedException e) {
            if (e.refusal() instanceof JournalRefusal.InBatch failed) {
                throw new BulkRefusal(
                                failed.kind(),
                                rows.get(failed.index()).where() + ": "
                                        + failed.cause().message())
                        .exception();
            }
            throw e;
        }
    }

    @Override
    public String event() {
        return new Batch(List.of()).event();
    }
}
