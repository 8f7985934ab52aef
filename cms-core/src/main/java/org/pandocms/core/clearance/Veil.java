package org.pandocms.core.clearance;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.indexing.Gates;
import org.pandocms.core.indexing.Postings;
import org.pandocms.core.indexing.Schema;

/** What one clearance closes of one segment: whole entries, and passages of others. */
final class Veil {

    private static final BitSet NOTHING = new BitSet();

    private final FixedBitSet closed;

    /** By document. It is empty unless some entry is partly closed. */
    private @Nullable BitSet[] passages = new BitSet[0];

    Veil(LeafReader segment, Clearance clearance) throws IOException {
        closed = Postings.withAny(
                segment,
                Schema.TRAIT,
                clearance.closedLanguages().stream()
                        .map(language -> Facet.LANGUAGE.term(language.code()).bytes())
                        .toList());
        List<BytesRef> obstacles = clearance.obstacles();
        FixedBitSet doubtful = Postings.withAny(segment, Schema.WITHIN, obstacles);
        doubtful.or(Postings.withAny(segment, Schema.TOUCHES, obstacles));
        BinaryDocValues gates = DocValues.getBinary(segment, Schema.GATES);
        var alike = new HashMap<BitSet, BitSet>();
        var each = new BitSetIterator(doubtful, 0);
        for (int entry = each.nextDoc(); entry != DocIdSetIterator.NO_MORE_DOCS; entry = each.nextDoc()) {
            BitSet hidden = gates.advanceExact(entry) ? Gates.closedPassages(gates.binaryValue(), clearance) : null;
            if (hidden == null) {
                closed.set(entry);
            } else if (!hidden.isEmpty()) {
                passages = passages.length == 0 ? new BitSet[segment.maxDoc()] : passages;
                passages[entry] = alike.computeIfAbsent(hidden, same -> same);
            }
        }
    }

    boolean closes(int entry) {
        return closed.get(entry);
    }

    boolean closesEntries() {
        return !closed.scanIsEmpty();
    }

    boolean closesPassages() {
        return passages.length > 0;
    }

    BitSet closedPassages(int entry) {
        BitSet hidden = passages.length == 0 ? null : passages[entry];
        return hidden == null ? NOTHING : hidden;
    }

    int bytes() {
        return 200 + closed.length() / 8 + 4 * passages.length;
    }
}
