package org.pandocms.core.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.versions.TextDifference;

/** Compares the fields of two states of a page and of its datasources, as an author reads them. */
final class ContentDifferences {
    private ContentDifferences() {}

    static List<PageHistory.Difference> between(Item from, Item to) {
        var differences = new ArrayList<>(compare(Optional.of(from), Optional.of(to)));
        // One that only one state shows may be there in both, and then only what has changed in it counts.
        Stream.concat(PageContent.datasources(to).stream(), PageContent.datasources(from).stream())
                .map(Item::id)
                .distinct()
                .forEach(id -> differences.addAll(compare(
                        from.reader().item(id).filter(Item::exists),
                        to.reader().item(id).filter(Item::exists))));
        return differences;
    }

    static List<PageHistory.Difference> compare(Optional<Item> from, Optional<Item> to) {
        var fields = new LinkedHashMap<ItemId, FieldDefinition>();
        Stream.concat(to.stream(), from.stream())
                .flatMap(item -> item.fields().stream())
                .map(FieldValue::definition)
                .filter(field -> !field.isStandard())
                .forEach(field -> fields.putIfAbsent(field.id(), field));
        var differences = new ArrayList<PageHistory.Difference>();
        for (FieldDefinition field : fields.values()) {
            if (raw(from, field).equals(raw(to, field))) {
                continue;
            }
            // Two pictures may have one name, and a link may differ in its text alone.
            boolean inFull = words(from, field, false).equals(words(to, field, false));
            String earlier = words(from, field, inFull);
            String later = words(to, field, inFull);
            if (!earlier.equals(later)) {
                differences.add(new PageHistory.Difference(
                        to.or(() -> from).orElseThrow().displayName(),
                        field.title(),
                        TextDifference.between(earlier, later)));
            }
        }
        return differences;
    }

    private static String raw(Optional<Item> item, FieldDefinition field) {
        return item.map(found -> found.text(field.id())).orElse("");
    }

    private static String words(Optional<Item> item, FieldDefinition field, boolean inFull) {
        return item.map(found -> new FieldWords(found, inFull).of(field)).orElse("");
    }
}
