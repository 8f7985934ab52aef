package org.pandocms.core.clearance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.facet.StringDocValuesReaderState;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.pandocms.core.indexing.Facet;

/** An index at one step, as those with one clearance may see it. */
public final class ClearedIndex {

    private final IndexSearcher searcher;
    private final Clearance clearance;
    private final Map<Facet, StringDocValuesReaderState> facets = new ConcurrentHashMap<>();

    ClearedIndex(IndexReader reader, Clearance clearance) {
        this.searcher = new IndexSearcher(reader);
        this.clearance = clearance;
    }

    public IndexSearcher searcher() {
        return searcher;
    }

    public Clearance clearance() {
        return clearance;
    }

    public LeafReaderContext segmentOf(int entry) {
        List<LeafReaderContext> leaves = searcher.getLeafContexts();
        return leaves.get(ReaderUtil.subIndex(entry, leaves));
    }

    /** Stored text has them all, so whoever quotes it must leave these out. */
    public BitSet closedPassages(int entry) {
        LeafReaderContext leaf = segmentOf(entry);
        return leaf.reader() instanceof VeiledSegment veiled
                ? veiled.veil.closedPassages(entry - leaf.docBase)
                : new BitSet();
    }

    public StringDocValuesReaderState valuesOf(Facet facet) {
        return facets.computeIfAbsent(facet, key -> {
            try {
                return new StringDocValuesReaderState(searcher.getIndexReader(), facet.field());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
