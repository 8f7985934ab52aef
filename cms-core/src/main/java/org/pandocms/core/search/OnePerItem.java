package org.pandocms.core.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.indexing.Schema;

/** Passes on one of each item's matching entries: that in the preferred language, or else the best. They come one after the other. */
record OnePerItem(Collector next, Term preferred) implements Collector {

    @Override
    public ScoreMode scoreMode() {
        return ScoreMode.COMPLETE;
    }

    @Override
    public LeafCollector getLeafCollector(LeafReaderContext segment) throws IOException {
        PostingsEnum inLanguage = segment.reader().postings(preferred, PostingsEnum.NONE);
        return new Choosing(
                next.getLeafCollector(segment),
                DocValues.getNumeric(segment.reader(), Schema.RANK),
                inLanguage == null ? DocIdSetIterator.empty() : inLanguage);
    }

    private static final class Choosing extends Scorable implements LeafCollector {

        private final LeafCollector next;
        private final NumericDocValues ranks;
        private final DocIdSetIterator preferred;
        private @Nullable Scorable scorer;
        private int item = -1;
        private int chosen = -1;
        private float score;
        private boolean settled;

        Choosing(LeafCollector next, NumericDocValues ranks, DocIdSetIterator preferred) {
            this.next = next;
            this.ranks = ranks;
            this.preferred = preferred;
        }

        @Override
        public void setScorer(Scorable latest) throws IOException {
            scorer = latest;
            next.setScorer(this);
        }

        @Override
        public void collect(int entry) throws IOException {
            int first = entry - (ranks.advanceExact(entry) ? (int) ranks.longValue() : 0);
            if (first != item) {
                passOn();
                item = first;
            }
            float its = requireNonNull(scorer).score();
            boolean wanted = (preferred.docID() < entry ? preferred.advance(entry) : preferred.docID()) == entry;
            if (chosen < 0 || wanted || (!settled && its > score)) {
                chosen = entry;
                score = its;
                settled = wanted;
            }
        }

        private void passOn() throws IOException {
            if (chosen >= 0) {
                next.collect(chosen);
                chosen = -1;
            }
        }

        @Override
        public void finish() throws IOException {
            passOn();
            next.finish();
        }

        @Override
        public float score() {
            return score;
        }

        @Override
        public int docID() {
            return chosen;
        }
    }
}
