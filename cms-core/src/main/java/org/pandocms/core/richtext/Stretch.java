package org.pandocms.core.richtext;

import java.util.BitSet;
import org.jsoup.nodes.Range;

/** A part of a text, from its first index to the one after its last. */
record Stretch(int start, int end) {
    /** Empty for a tag that the parser made up. */
    static Stretch of(Range range) {
        return range.isTracked() ? new Stretch(range.startPos(), range.endPos()) : new Stretch(0, 0);
    }

    boolean isEmpty() {
        return start >= end;
    }

    void addTo(BitSet indexes) {
        if (!isEmpty()) {
            indexes.set(start, end);
        }
    }
}
