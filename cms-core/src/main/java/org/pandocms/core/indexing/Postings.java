package org.pandocms.core.indexing;

import java.io.IOException;
import java.util.Collection;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Looks terms up in one segment, where a query would only add scoring and caching. */
public final class Postings {

    private Postings() {}

    /** Deleted documents are among them. */
    public static FixedBitSet withAny(LeafReader segment, String field, Collection<BytesRef> terms) throws IOException {
        var found = new FixedBitSet(segment.maxDoc());
        TermsEnum known = Terms.getTerms(segment, field).iterator();
        PostingsEnum postings = null;
        for (BytesRef term : terms) {
            if (known.seekExact(term)) {
                postings = known.postings(postings, PostingsEnum.NONE);
                found.or(postings);
            }
        }
        return found;
    }

    public static boolean isLive(LeafReader segment, int document) {
        Bits live = segment.getLiveDocs();
        return live == null || live.get(document);
    }
}
