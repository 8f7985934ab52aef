package org.pandocms.core.search;

import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.facet.FacetResult;
import org.apache.lucene.facet.LabelAndValue;
import org.apache.lucene.facet.StringValueFacetCounts;
import org.apache.lucene.facet.range.LongRange;
import org.apache.lucene.facet.range.LongRangeFacetCounts;
import org.pandocms.core.clearance.ClearedIndex;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.indexing.Schema;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;

/** Counts hits by a facet, and names its values. */
final class Counts {

    private static final int SHOWN = 30;

    /** More are counted than shown, since tags may be closed or differ only in case. */
    private static final int COUNTED = 200;

    private Counts() {}

    static List<Results.Count> of(Facet facet, Matching matching, ClearedIndex index, ContentReader reader)
            throws IOException {
        FacetResult counted = new StringValueFacetCounts(
                        index.valuesOf(facet), facet == Facet.LANGUAGE ? matching.entries() : matching.items())
                .getTopChildren(COUNTED, facet.field());
        var counts = new LinkedHashMap<String, Results.Count>();
        for (LabelAndValue each : counted == null ? new LabelAndValue[0] : counted.labelValues) {
            if (counts.size() < SHOWN) {
                labelOf(facet, each.label, reader)
                        .ifPresent(label -> counts.merge(
                                each.label.toLowerCase(Locale.ROOT),
                                new Results.Count(each.label, label, each.value.intValue()),
                                (one, other) ->
                                        new Results.Count(one.value(), one.label(), one.hits() + other.hits())));
            }
        }
        Comparator<Results.Count> order = facet == Facet.YEAR
                ? Comparator.comparing(Results.Count::value)
                : Comparator.comparingInt(Results.Count::hits);
        return counts.values().stream()
                .sorted(order.reversed().thenComparing(Results.Count::label))
                .toList();
    }

    static List<Integer> changedSince(List<Instant> times, Matching matching) throws IOException {
        if (times.isEmpty()) {
            return List.of();
        }
        LongRange[] ranges = times.stream()
                .map(time -> new LongRange(
                        time.toString(), Schema.sortable((double) time.toEpochMilli()), true, Long.MAX_VALUE, true))
                .toArray(LongRange[]::new);
        return Stream.of(new LongRangeFacetCounts(Schema.UPDATED, matching.items(), ranges)
                        .getAllChildren(Schema.UPDATED)
                        .labelValues)
                .map(count -> count.value.intValue())
                .toList();
    }

    /** Templates and states are definitions, which are read whoever asks. A tag is content. */
    private static Optional<String> labelOf(Facet facet, String value, ContentReader reader) {
        ItemId id = ItemId.parse(value).orElse(null);
        if (id == null) {
            return Optional.of(facet == Facet.LANGUAGE ? Language.of(value).englishName() : value);
        }
        ContentReader asked = facet == Facet.TAG
                ? reader
                : ContentReader.system(reader.definitions()).in(reader.language());
        return asked.item(id).map(item -> item.inAnyLanguage().displayName());
    }
}
