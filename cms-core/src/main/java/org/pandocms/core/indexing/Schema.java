package org.pandocms.core.indexing;

import java.nio.ByteBuffer;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.store.Columns;

/** The fields of an entry. There is one entry for each item and language, and those of an item lie side by side. */
public final class Schema {

    /** Raise this when an entry changes. An index of another format is rebuilt. */
    static final int FORMAT = 1;

    /** Each passage has a block of 2 to the power of this many positions, so a position tells whose word it is. */
    public static final int BLOCK_BITS = 17;

    public static final String ID = "id";

    /** The item and its ancestors. */
    public static final String WITHIN = "within";

    /** The other items and the fields that the entry has text from. */
    public static final String TOUCHES = "touches";

    public static final String GATES = "gates";

    /** All that can be filtered by, each as {@code kind:value}. */
    public static final String TRAIT = "trait";

    /** How many entries of the same item come before this one. */
    public static final String RANK = "rank";

    public static final String TITLE = "title";
    public static final String TRIGRAMS = "trigrams";
    public static final String TEXT = "text";
    public static final String NAME = "name";
    public static final String DATE = "date";
    public static final String UPDATED = "updated";
    public static final String BOOST = "boost";
    public static final String LANGUAGE = "language";

    /** Why some of the item's text was left out. */
    public static final String PROBLEM = "problem";

    public static final Term ENTRY = new Term(TRAIT, "is:entry");
    public static final Term PAGE = new Term(TRAIT, "is:page");
    public static final Term FILE = new Term(TRAIT, "is:file");
    public static final Term SKIPPED = new Term(TRAIT, "is:skipped");

    /** A page that a site's search leaves out, as its sitemap does. */
    public static final Term UNLISTED = new Term(TRAIT, "is:unlisted");

    /** The documents whose text has not been read yet. */
    static final String AWAITS = "awaits";

    private Schema() {}

    public static String boosted(String field) {
        return TEXT + "." + field;
    }

    /** Whether the field holds words in blocks of positions. */
    public static boolean isWorded(String field) {
        return field.startsWith(TEXT) || field.equals(TITLE) || field.equals(TRIGRAMS);
    }

    /** For a number or a date. */
    public static String valueOf(String field) {
        return "value." + Names.key(field);
    }

    /** A date is its milliseconds. */
    public static long sortable(double value) {
        return NumericUtils.doubleToSortableLong(value);
    }

    public static Term basedOn(ItemId template) {
        return new Term(TRAIT, "base:" + template);
    }

    public static Term term(String field, ItemId id) {
        return new Term(field, bytes(id));
    }

    public static BytesRef bytes(ItemId id) {
        return new BytesRef(Columns.bytes(id));
    }

    public static ItemId id(BytesRef bytes) {
        var buffer = ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length);
        return new ItemId(buffer.getLong(), buffer.getLong());
    }
}
