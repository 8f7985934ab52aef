package org.pandocms.core.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DoubleValuesSource;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.analysis.Analysers;
import org.pandocms.core.clearance.ClearedIndex;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.indexing.IndexDefinition;
import org.pandocms.core.indexing.Quotable;
import org.pandocms.core.indexing.Schema;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.search.TextQuery.Strictness;

/** One search of one index by one reader. */
final class Run {

    /** Far above any score of words, whatever the boosts. */
    private static final float PINNED = 1e9f;

    /** An author more often looks for a page than for the content on it, whose shorter text would win. */
    private static final float PAGE = 1.5f;

    /** How many hits are looked through for what was meant. */
    private static final int CONSULTED = 3;

    private static final int MAX_MARKS = 200;

    private final ContentReader reader;
    private final Criteria criteria;
    private final IndexDefinition definition;
    private final ClearedIndex index;
    private final IndexSearcher searcher;
    private final Narrowing narrowing;
    private TypedText typed;
    private final Tuning tuning;
    private String corrected = "";
    private Strictness strictness;
    private @Nullable Query words;

    /** The definitions are those that sites and synonyms are taken from. */
    Run(
            ContentReader reader,
            Criteria criteria,
            Definitions definitions,
            IndexDefinition definition,
            ClearedIndex index) {
        this.reader = reader;
        this.criteria = criteria;
        this.definition = definition;
        this.index = index;
        this.searcher = index.searcher();
        this.narrowing = new Narrowing(definitions, definition, index.clearance());
        this.typed = TypedText.of(criteria.text, reader.language());
        this.tuning = Tuning.of(definitions, reader.language(), criteria.site);
        this.strictness = criteria.typing ? Strictness.AS_TYPED : Strictness.WHOLE_WORDS;
    }

    /** Beginnings, and then typing errors, count only if there is nothing else to show. So they never dilute good hits. */
    Matching match() throws IOException {
        Matching matching = attempt();
        if (matching.total() > 0 || typed.loose().isEmpty()) {
            return matching;
        } else if (strictness == Strictness.WHOLE_WORDS) {
            strictness = Strictness.AS_TYPED;
            return match();
        }
        strictness = Strictness.FORGIVING;
        String meant = Correction.of(typed, textsOf(attempt()), reader.language());
        if (meant.isEmpty()) {
            return matching;
        }
        strictness = Strictness.AS_TYPED;
        typed = TypedText.of(meant, reader.language());
        matching = attempt();
        corrected = matching.total() > 0 ? meant : "";
        return matching;
    }

    private List<ItemId> pinned() {
        return typed.words().isEmpty() ? List.of() : tuning.pinnedFor(typed.words());
    }

    private Matching attempt() throws IOException {
        words = criteria.text.isEmpty()
                ? null
                : searcher.rewrite(new TextQuery(typed, strictness, tuning, definition).build());
        return Matching.of(
                searcher, query(), narrowing.sortOf(criteria.order, words != null), criteria, reader.language());
    }

    /** That of the last match. */
    Query query() {
        Query narrowed = narrowing.of(criteria.filters, criteria.anyLanguage ? null : reader.language());
        if (words == null) {
            return narrowed;
        }
        boolean boosts = searcher.getLeafContexts().stream()
                .anyMatch(leaf -> leaf.reader().getFieldInfos().fieldInfo(Schema.BOOST) != null);
        Query scored = boosts
                ? FunctionScoreQuery.boostByValue(words, DoubleValuesSource.fromFloatField(Schema.BOOST))
                : words;
        var any = new BooleanQuery.Builder()
                .add(
                        criteria.anyLanguage
                                ? FunctionScoreQuery.boostByQuery(scored, new TermQuery(Schema.PAGE), PAGE)
                                : scored,
                        Occur.SHOULD);
        List<ItemId> pinned = pinned();
        for (int place = 0; place < pinned.size(); place++) {
            any.add(
                    new BoostQuery(
                            new ConstantScoreQuery(new TermQuery(Schema.term(Schema.ID, pinned.get(place)))),
                            PINNED * (pinned.size() - place)),
                    Occur.SHOULD);
        }
        return new BooleanQuery.Builder()
                .add(any.build(), Occur.MUST)
                .add(narrowed, Occur.FILTER)
                .build();
    }

    List<ScoreDoc> pageOf(Matching matching) {
        return Listing.page(List.of(matching.top().scoreDocs), criteria.offset, criteria.limit)
                .items();
    }

    Results results(Matching matching) throws IOException {
        StoredFields stored = searcher.storedFields();
        Weight marker = words == null || !criteria.quoted
                ? null
                : searcher.createWeight(words, ScoreMode.COMPLETE_NO_SCORES, 1);
        var entries = new LinkedHashMap<Integer, Document>();
        for (ScoreDoc each : pageOf(matching)) {
            entries.put(
                    each.doc,
                    criteria.quoted
                            ? stored.document(each.doc)
                            : stored.document(each.doc, Set.of(Schema.ID, Schema.LANGUAGE)));
        }
        List<ItemId> ids = entries.values().stream().map(Run::idOf).toList();
        reader.definitions().tree().preload(Tree.Part.ITEMS_WITH_VALUES, ids);
        reader.access().preload(ids);
        List<ItemId> pinned = pinned();
        var hits = new ArrayList<Results.Hit>();
        for (Map.Entry<Integer, Document> entry : entries.entrySet()) {
            // The reader has the last word, since the index may be a moment behind it.
            Item item = itemOf(entry.getValue()).orElse(null);
            if (item != null) {
                Snippet snippet = criteria.quoted
                        ? Snippet.of(
                                Quotable.storedIn(entry.getValue()),
                                index.closedPassages(entry.getKey()),
                                marks(marker, entry.getKey()))
                        : Snippet.NONE;
                hits.add(new Results.Hit(item, snippet, pinned.contains(item.id())));
            }
        }
        var facets = new LinkedHashMap<Facet, List<Results.Count>>();
        for (Facet facet : criteria.facets) {
            facets.put(facet, narrowing.isClosed(facet) ? List.of() : Counts.of(facet, matching, index, reader));
        }
        return new Results(matching.total(), hits, facets, Counts.changedSince(criteria.times, matching), corrected);
    }

    private static ItemId idOf(Document entry) {
        return Schema.id(entry.getBinaryValue(Schema.ID));
    }

    Optional<Item> itemOf(Document entry) {
        return reader.in(Language.of(entry.get(Schema.LANGUAGE))).item(idOf(entry));
    }

    private List<Snippet.Span> marks(@Nullable Weight marker, int entry) throws IOException {
        LeafReaderContext segment = index.segmentOf(entry);
        Matches matches = marker == null ? null : marker.matches(segment, entry - segment.docBase);
        MatchesIterator each = matches == null ? null : matches.getMatches(Schema.TEXT);
        var spans = new ArrayList<Snippet.Span>();
        while (each != null && spans.size() < MAX_MARKS && each.next()) {
            spans.add(new Snippet.Span(each.startOffset(), each.endOffset()));
        }
        return spans;
    }

    /** What the reader may see of the best hits. */
    private String textsOf(Matching matching) throws IOException {
        var texts = new StringJoiner("\n");
        for (ScoreDoc hit :
                Listing.page(List.of(matching.top().scoreDocs), 0, CONSULTED).items()) {
            Document entry = searcher.storedFields().document(hit.doc);
            Quotable text = Quotable.storedIn(entry);
            BitSet closed = index.closedPassages(hit.doc);
            itemOf(entry).ifPresent(item -> {
                texts.add(Analysers.normalised(item.text("Title")))
                        .add(item.displayName())
                        .add(item.name());
                text.pieces().stream()
                        .filter(piece -> !closed.get(piece.passage()))
                        .map(text::textOf)
                        .forEach(texts::add);
            });
        }
        return texts.toString();
    }
}
