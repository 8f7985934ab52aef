package org.pandocms.core.indexing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reads.ChangedKeys;
import org.pandocms.core.reads.Reads;

/**
 * Keeps in the index what each item's entries were made from, and finds the items that a change reaches. The keys are those of the
 * page cache. What many share, such as a template, is a document of its own, which the entries name.
 */
final class Dependencies {

    private static final String READ = "read";
    private static final String GROUP = "group";

    private final IndexWriter writer;
    private final Map<Reads, BytesRef> groups = new HashMap<>();

    Dependencies(IndexWriter writer) {
        this.writer = writer;
    }

    void note(Reads reads, Document entry) throws IOException {
        addKeys(reads, entry);
        for (Reads shared : reads.shared()) {
            BytesRef name = groups.get(shared);
            if (name == null) {
                name = Schema.bytes(
                        ItemId.derivedFrom(Arrays.toString(shared.keys().toArray())));
                var group = new Document();
                group.add(new StringField(GROUP, name, Store.NO));
                group.add(new BinaryDocValuesField(GROUP, name));
                addKeys(shared, group);
                writer.updateDocument(new Term(GROUP, name), group);
                groups.put(shared, name);
            }
            entry.add(new StringField(READ, name, Store.NO));
        }
    }

    private static void addKeys(Reads reads, Document document) {
        reads.keys().forEach(key -> document.add(new StringField(READ, bytes(key), Store.NO)));
    }

    private static BytesRef bytes(long key) {
        return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(key).array());
    }

    static Set<ItemId> reachedBy(ChangedKeys changed, IndexReader index) throws IOException {
        List<BytesRef> keys = changed.keys().mapToObj(Dependencies::bytes).toList();
        Set<ItemId> reached = idsOf(Schema.ID, index, READ, keys);
        reached.addAll(idsOf(
                Schema.ID,
                index,
                READ,
                idsOf(GROUP, index, READ, keys).stream().map(Schema::bytes).toList()));
        return reached;
    }

    /** The ids in one field of the documents that have any of the terms in another. */
    static Set<ItemId> idsOf(String idField, IndexReader index, String field, List<BytesRef> terms) throws IOException {
        var found = new LinkedHashSet<ItemId>();
        for (LeafReaderContext leaf : index.leaves()) {
            FixedBitSet documents = Postings.withAny(leaf.reader(), field, terms);
            BinaryDocValues ids = DocValues.getBinary(leaf.reader(), idField);
            var each = new BitSetIterator(documents, 0);
            for (int document = each.nextDoc(); document != DocIdSetIterator.NO_MORE_DOCS; document = each.nextDoc()) {
                if (Postings.isLive(leaf.reader(), document) && ids.advanceExact(document)) {
                    found.add(Schema.id(ids.binaryValue()));
                }
            }
        }
        return found;
    }
}
