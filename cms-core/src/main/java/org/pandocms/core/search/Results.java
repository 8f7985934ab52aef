package org.pandocms.core.search;

import java.util.List;
import java.util.Map;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;

/**
 * What a search found.
 *
 * @param changedSince how many hits were saved since each of the times that were asked for
 * @param corrected if the words as they were typed found nothing, those that the hits have in their place; else empty
 */
public record Results(
        int total, List<Hit> hits, Map<Facet, List<Count>> facets, List<Integer> changedSince, String corrected) {

    static final Results NONE = new Results(0, List.of(), Map.of(), List.of(), "");

    /** The item is in the language that matched. */
    public record Hit(Item item, Snippet snippet, boolean pinned) {

        public String title() {
            String title = item.field("Title")
                    .filter(field -> field.kind() == FieldKind.TEXT)
                    .map(FieldValue::value)
                    .orElse("");
            return title.isBlank() ? item.displayName() : title.strip();
        }
    }

    /** How many hits have one value of a facet. */
    public record Count(String value, String label, int hits) {}
}
