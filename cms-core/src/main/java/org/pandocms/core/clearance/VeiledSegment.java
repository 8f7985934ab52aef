package org.pandocms.core.clearance;

import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SlowImpactsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.indexing.Schema;

/** A segment without its closed entries, and without the words of closed passages. Every kind of query then obeys the rights by itself. */
final class VeiledSegment extends FilterLeafReader {

    final Veil veil;
    private final @Nullable Bits open;
    private int count = -1;

    VeiledSegment(LeafReader segment, Veil veil) {
        super(segment);
        this.veil = veil;
        this.open = !veil.closesEntries()
                ? segment.getLiveDocs()
                : new Bits() {
                    private final @Nullable Bits live = segment.getLiveDocs();

                    @Override
                    public boolean get(int entry) {
                        return !veil.closes(entry) && (live == null || live.get(entry));
                    }

                    @Override
                    public int length() {
                        return segment.maxDoc();
                    }
                };
    }

    @Override
    public @Nullable Bits getLiveDocs() {
        return open;
    }

    @Override
    public boolean hasDeletions() {
        return open != null;
    }

    @Override
    public int numDocs() {
        Bits bits = open;
        if (count < 0) {
            count = bits == null
                    ? maxDoc()
                    : (int) IntStream.range(0, maxDoc()).filter(bits::get).count();
        }
        return count;
    }

    /** Lucene's cache of filters is shared by all users, so it may hold only what has no words left out. */
    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
        return veil.closesPassages() ? null : in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
        return null;
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
        Terms all = in.terms(field);
        if (all == null || !veil.closesPassages() || !Schema.isWorded(field)) {
            return all;
        }
        return new FilterTerms(all) {
            @Override
            public TermsEnum iterator() throws IOException {
                return veiled(in.iterator());
            }

            @Override
            public TermsEnum intersect(CompiledAutomaton wanted, BytesRef from) throws IOException {
                return veiled(in.intersect(wanted, from));
            }
        };
    }

    private TermsEnum veiled(TermsEnum terms) {
        return new FilterTermsEnum(terms) {
            @Override
            public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
                return new OpenPostings(in.postings(null, flags | PostingsEnum.POSITIONS), veil);
            }

            @Override
            public ImpactsEnum impacts(int flags) throws IOException {
                return new SlowImpactsEnum(postings(null, flags));
            }
        };
    }
}
