package org.pandocms.core.indexing;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Snapshot;

/** Compares an index with its files' checksums, and with the step that it says it has. */
final class IndexCheck {
    private IndexCheck() {}

    static Optional<String> faultOf(IndexView view, Progress progress) {
        var indexed = new HashSet<ItemId>();
        try {
            for (LeafReaderContext leaf : view.reader().leaves()) {
                leaf.reader().checkIntegrity();
                BinaryDocValues ids = DocValues.getBinary(leaf.reader(), Schema.ID);
                for (int entry = ids.nextDoc(); entry != DocIdSetIterator.NO_MORE_DOCS; entry = ids.nextDoc()) {
                    if (Postings.isLive(leaf.reader(), entry)) {
                        indexed.add(Schema.id(ids.binaryValue()));
                    }
                }
            }
        } catch (IOException damaged) {
            return Optional.of("its files are damaged");
        }
        Snapshot step = view.step();
        ContentReader reader = ContentReader.system(new Definitions(step));
        List<ItemId> all = step.past().allWrittenSince(0);
        int missing = 0;
        int done = 0;
        for (List<ItemId> some : Batches.of(all, 2_000)) {
            progress.report("Checking the search index", done, all.size());
            step.preload(Tree.Part.ITEMS, some);
            for (ItemId id : some) {
                if (reader.item(id)
                                .filter(item -> item.id().equals(id)
                                        && view.definition().covers(item))
                                .isPresent()
                        && !indexed.remove(id)) {
                    missing++;
                }
            }
            done += some.size();
        }
        return missing == 0 && indexed.isEmpty()
                ? Optional.empty()
                : Optional.of("it lacks " + missing + " items, and has " + indexed.size() + " that it should not");
    }
}
