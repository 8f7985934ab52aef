package org.pandocms.core.clearance;

import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.index.FilterLeafReader.FilterPostingsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.pandocms.core.indexing.Schema;

/** The places of one word, without those in closed passages. An entry that has it only there is passed over. */
final class OpenPostings extends FilterPostingsEnum {

    private final Veil veil;

    /** For a partly closed entry: the position, start and end of each open place. */
    private int[] places = new int[24];

    private boolean partly;
    private int size;
    private int at;

    OpenPostings(PostingsEnum all, Veil veil) {
        super(all);
        this.veil = veil;
    }

    @Override
    public int nextDoc() throws IOException {
        return openFrom(in.nextDoc());
    }

    @Override
    public int advance(int target) throws IOException {
        return openFrom(in.advance(target));
    }

    private int openFrom(int first) throws IOException {
        int entry = first;
        while (entry != NO_MORE_DOCS && !hasOpenPlace(veil.closedPassages(entry))) {
            entry = in.nextDoc();
        }
        return entry;
    }

    private boolean hasOpenPlace(BitSet closed) throws IOException {
        partly = !closed.isEmpty();
        size = 0;
        at = -3;
        for (int left = partly ? in.freq() : 0; left > 0; left--) {
            int position = in.nextPosition();
            if (!closed.get(position >> Schema.BLOCK_BITS)) {
                places = ArrayUtil.grow(places, size + 3);
                places[size++] = position;
                places[size++] = in.startOffset();
                places[size++] = in.endOffset();
            }
        }
        return !partly || size > 0;
    }

    @Override
    public int freq() throws IOException {
        return partly ? size / 3 : in.freq();
    }

    @Override
    public int nextPosition() throws IOException {
        at += 3;
        return partly ? places[at] : in.nextPosition();
    }

    @Override
    public int startOffset() throws IOException {
        return partly ? places[at + 1] : in.startOffset();
    }

    @Override
    public int endOffset() throws IOException {
        return partly ? places[at + 2] : in.endOffset();
    }
}
