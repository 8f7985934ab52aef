package org.pandocms.core.bulk;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Tree;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.core.rights.Right;
import org.pandocms.core.templates.FieldDefinition;

/** Plans one change to all items that a query finds. */
public final class BulkEdit {

    private static final Pattern TEXT_OR_TAG = Pattern.compile("<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>|([^<]++)");

    private BulkEdit() {}

    /** Refuses more than a plan takes. A path that the query names alone is that one item, and a list of ids is those. */
    public static List<Item> select(Item context, String query) {
        List<Item> items = FieldKind.isIdList(query)
                ? named(context.reader(), ItemId.parseList(query))
                : Query.parse(query).select(context);
        Plan.requireFew(items.size());
        context.reader()
                .definitions()
                .tree()
                .preload(
                        Tree.Part.ITEMS_WITH_VALUES,
                        items.stream().map(Item::id).toList());
        return items;
    }

    private static List<Item> named(ContentReader reader, List<ItemId> ids) {
        Plan.requireFew(ids.size());
        reader.definitions().tree().preload(Tree.Part.ITEMS, ids);
        return ids.stream().distinct().flatMap(id -> reader.item(id).stream()).toList();
    }

    /** The fields that any of the items has, once for each name. */
    public static List<FieldDefinition> fieldsOf(List<Item> items) {
        var fields = new LinkedHashMap<String, FieldDefinition>();
        var templates = new HashSet<ItemId>();
        items.stream()
                .filter(item -> templates.add(item.templateId()))
                .flatMap(item -> item.fields().stream())
                .filter(field -> !field.definition().isStandard() && field.kind() != FieldKind.LAYOUT)
                .forEach(field -> fields.putIfAbsent(Names.key(field.name()), field.definition()));
        return List.copyOf(fields.values());
    }

    /** A null value resets the field. Items without it are passed over. */
    public static Plan set(ContentReader reader, List<Item> items, String field, @Nullable String value) {
        return plan(
                reader,
                items,
                item -> item.field(field).stream()
                        .filter(found -> value == null
                                ? found.origin() == Origin.OWN
                                : !found.value().equals(stored(found, value)))
                        .map(found -> new Plan.Cell(found.definition(), found.value(), stored(found, value))));
    }

    /** A comma that can't be one between thousands is a decimal sign. */
    private static @Nullable String stored(FieldValue field, @Nullable String value) {
        return value != null && field.kind() == FieldKind.NUMBER && value.matches("[+-]?\\d*,(\\d{1,2}|\\d{4,})")
                ? value.replace(',', '.')
                : value;
    }

    /** In one field, or with an empty name in all text fields. In rich text only the words change, never the markup. */
    public static Plan replace(
            ContentReader reader, List<Item> items, String field, String find, String replacement, boolean matchCase) {
        if (find.isEmpty()) {
            throw BulkRefusal.invalid("Say what to find.");
        }
        Pattern wanted = Pattern.compile(
                find, Pattern.LITERAL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        UnaryOperator<String> inText = text -> wanted.matcher(text).replaceAll(Matcher.quoteReplacement(replacement));
        return plan(
                reader,
                items,
                item -> (field.isEmpty()
                                ? item.fields().stream()
                                        .filter(each -> !each.definition().isStandard())
                                : item.field(field).stream())
                        .filter(found -> found.kind().isText())
                        .map(found -> new Plan.Cell(
                                found.definition(),
                                found.value(),
                                found.kind() == FieldKind.RICH_TEXT
                                        ? inHtml(found.value(), inText)
                                        : inText.apply(found.value())))
                        .filter(cell -> !cell.before().equals(cell.after())));
    }

    private static String inHtml(String html, UnaryOperator<String> change) {
        return TEXT_OR_TAG.matcher(html).replaceAll(part -> {
            String words = part.group(1) == null ? "" : Parser.unescapeEntities(part.group(1), false);
            String changed = change.apply(words);
            return Matcher.quoteReplacement(
                    changed.equals(words)
                            ? part.group()
                            : changed.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        });
    }

    /** An item that only falls back on another language is left to do so. */
    private static Plan plan(ContentReader reader, List<Item> items, Function<Item, Stream<Plan.Cell>> cells) {
        var plan = new Plan(reader);
        int closed = 0;
        for (Item item : items) {
            List<Plan.Cell> changed =
                    item.version() == 0 ? List.of() : cells.apply(item).toList();
            if (!changed.isEmpty() && (item.isMirror() || !reader.may(Right.WRITE, item))) {
                closed++;
            } else {
                plan.change(item.path().toString(), item, changed);
            }
        }
        if (closed > 0) {
            plan.note(closed + (closed == 1 ? " item is" : " items are") + " left out, which you may not edit.");
        }
        return plan;
    }
}
