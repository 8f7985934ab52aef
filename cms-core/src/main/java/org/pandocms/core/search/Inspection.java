package org.pandocms.core.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.clearance.ClearedIndex;
import org.pandocms.core.identity.User;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.indexing.Index;
import org.pandocms.core.indexing.IndexView;
import org.pandocms.core.indexing.Indexes;
import org.pandocms.core.indexing.Quotable;
import org.pandocms.core.indexing.Schema;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.store.Timeline;

/** What an administrator can see of the indexes, and do to them. */
public final class Inspection {

    private static final int MAX_TERMS = 100;

    /**
     * One index of one timeline.
     *
     * @param behindSince when the first change that it lacks was made; null if it has all
     */
    public record Overview(
            String name,
            boolean live,
            Index.Status status,
            int entries,
            int skipped,
            @Nullable Instant behindSince) {}

    /**
     * An entry as the index has it.
     *
     * @param ranking why it has its score; null for a search without words
     */
    public record Entry(
            Item item,
            List<String> passages,
            List<String> problems,
            Map<Facet, List<String>> facets,
            @Nullable Reason ranking) {}

    /** A score, and what it is made of. */
    public record Reason(float score, String because, List<Reason> parts) {

        /** Filters add nothing, and a sum of one part only repeats that. */
        static Reason of(Explanation lucene) {
            List<Reason> parts = Stream.of(lucene.getDetails())
                    .filter(part -> part.getValue().floatValue() != 0)
                    .map(Reason::of)
                    .toList();
            return parts.size() == 1 && lucene.getDescription().startsWith("sum of")
                    ? parts.get(0)
                    : new Reason(lucene.getValue().floatValue(), lucene.getDescription(), parts);
        }
    }

    /** A word, and how many entries have it. Those that have been replaced count until Lucene merges them away. */
    public record Term(String text, int entries) {}

    private final Search search;
    private final Indexes indexes;
    private final Readers readers;
    private final User user;

    Inspection(Search search, Indexes indexes, Readers readers, User user) {
        this.search = search;
        this.indexes = indexes;
        this.readers = readers;
        this.user = user;
    }

    public List<Overview> indexes() {
        return Stream.of(Timeline.LIVE, Timeline.DRAFT)
                .flatMap(timeline ->
                        indexes.definitions(timeline).stream().map(definition -> overview(timeline, definition)))
                .toList();
    }

    private Overview overview(Timeline timeline, Item definition) {
        Index.Status status = indexes.of(timeline, definition).status();
        try (IndexView view =
                status.step() < 0 ? null : indexes.view(timeline, definition, 0).orElse(null)) {
            IndexSearcher searcher = view == null ? null : new IndexSearcher(view.reader());
            return new Overview(
                    definition.name(),
                    timeline == Timeline.LIVE,
                    status,
                    searcher == null ? 0 : searcher.count(new TermQuery(Schema.ENTRY)),
                    searcher == null ? 0 : searcher.count(new TermQuery(Schema.SKIPPED)),
                    status.step() < 0 || status.step() >= status.head()
                            ? null
                            : search.timeOf(timeline, status.step() + 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int documentsWaiting() {
        return indexes.documentsWaiting();
    }

    public void rebuild(String index, boolean live) {
        Timeline timeline = live ? Timeline.LIVE : Timeline.DRAFT;
        indexes.rebuild(timeline, search.definition(timeline, index));
    }

    public Listing<Entry> entries(boolean live, Language language, Criteria criteria) {
        return search.on(readerOf(live, language), criteria, (run, index) -> {
            Matching matching = run.match();
            IndexSearcher searcher = index.searcher();
            var entries = new ArrayList<Entry>();
            for (ScoreDoc hit : run.pageOf(matching)) {
                Document stored = searcher.storedFields().document(hit.doc);
                Quotable text = Quotable.storedIn(stored);
                Reason ranking = criteria.text.isEmpty() ? null : Reason.of(searcher.explain(run.query(), hit.doc));
                Map<Facet, List<String>> facets = facetsOf(hit.doc, index);
                run.itemOf(stored)
                        .ifPresent(item -> entries.add(new Entry(
                                item,
                                text.pieces().stream().map(text::textOf).toList(),
                                List.of(stored.getValues(Schema.PROBLEM)),
                                facets,
                                ranking)));
            }
            return new Listing<>(matching.total(), entries);
        });
    }

    private static Map<Facet, List<String>> facetsOf(int entry, ClearedIndex index) throws IOException {
        LeafReaderContext segment = index.segmentOf(entry);
        var facets = new LinkedHashMap<Facet, List<String>>();
        for (Facet facet : Facet.values()) {
            var values = DocValues.getSortedSet(segment.reader(), facet.field());
            for (int left = values.advanceExact(entry - segment.docBase) ? values.docValueCount() : 0;
                    left > 0;
                    left--) {
                facets.computeIfAbsent(facet, key -> new ArrayList<>())
                        .add(values.lookupOrd(values.nextOrd()).utf8ToString());
            }
        }
        return facets;
    }

    /** The first words of titles or of texts that begin in this way. */
    public List<Term> words(String index, boolean live, boolean ofTitles, String beginning) {
        return search.on(readerOf(live, Language.ENGLISH), Criteria.ALL.index(index), (run, cleared) -> {
            Terms terms =
                    MultiTerms.getTerms(cleared.searcher().getIndexReader(), ofTitles ? Schema.TITLE : Schema.TEXT);
            TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
            var prefix = new BytesRef(beginning.strip().toLowerCase(Locale.ROOT));
            var words = new ArrayList<Term>();
            BytesRef term = each.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : each.term();
            for (;
                    term != null && StringHelper.startsWith(term, prefix) && words.size() < MAX_TERMS;
                    term = each.next()) {
                words.add(new Term(term.utf8ToString(), each.docFreq()));
            }
            return words;
        });
    }

    private ContentReader readerOf(boolean live, Language language) {
        return live ? readers.live(user, language) : readers.draft(user, language);
    }
}
