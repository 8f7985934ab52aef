package org.pandocms.core.indexing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** All that an index says about each entry, in a form that is the same however the entries came to be there. */
final class Contents {

    private Contents() {}

    static Map<String, Set<String>> of(IndexReader index) throws IOException {
        var all = new TreeMap<String, Set<String>>();
        for (LeafReaderContext leaf : index.leaves()) {
            LeafReader segment = leaf.reader();
            List<Set<String>> facts = Stream.<Set<String>>generate(TreeSet::new)
                    .limit(segment.maxDoc())
                    .toList();
            for (FieldInfo field : segment.getFieldInfos()) {
                addTerms(segment, field.name, facts);
                addValues(segment, field, facts);
            }
            for (int entry = 0; entry < segment.maxDoc(); entry++) {
                var stored = segment.storedFields().document(entry);
                if (Postings.isLive(segment, entry) && stored.get(Schema.LANGUAGE) != null) {
                    facts.get(entry).add(Quotable.storedIn(stored).toString());
                    assertThat(all.put(
                                    Schema.id(stored.getBinaryValue(Schema.ID)) + " " + stored.get(Schema.LANGUAGE),
                                    facts.get(entry)))
                            .isNull();
                }
            }
        }
        return all;
    }

    /** What an entry was made from is left out. It may name a lookup that a later build had no need of. */
    private static void addTerms(LeafReader segment, String field, List<Set<String>> facts) throws IOException {
        TermsEnum terms = field.equals("read")
                ? TermsEnum.EMPTY
                : Terms.getTerms(segment, field).iterator();
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
            PostingsEnum places = terms.postings(null, PostingsEnum.POSITIONS);
            String text = field + ":" + Term.toString(term);
            while (places.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
                for (int left = places.freq(); left > 0; left--) {
                    facts.get(places.docID()).add(text + "@" + places.nextPosition());
                }
            }
        }
    }

    private static void addValues(LeafReader segment, FieldInfo field, List<Set<String>> facts) throws IOException {
        if (field.getDocValuesType() == DocValuesType.NUMERIC) {
            var values = DocValues.getNumeric(segment, field.name);
            while (values.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
                facts.get(values.docID()).add(field.name + "=" + values.longValue());
            }
        } else if (field.getDocValuesType() == DocValuesType.BINARY) {
            BinaryDocValues values = DocValues.getBinary(segment, field.name);
            while (values.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
                facts.get(values.docID()).add(field.name + "=" + values.binaryValue());
            }
        }
    }
}
