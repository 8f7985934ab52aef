package org.pandocms.core.indexing;

import java.util.Locale;
import org.apache.lucene.index.Term;

/** What hits can be counted and narrowed by. */
public enum Facet {
    TEMPLATE,
    TAG,

    /** Of the sort date. */
    YEAR,
    LANGUAGE,

    /** Who saved last. */
    AUTHOR,

    /** In a workflow. */
    STATE;

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String field = "facet." + key;

    public String key() {
        return key;
    }

    public String field() {
        return field;
    }

    public Term term(String value) {
        return new Term(Schema.TRAIT, key + ":" + value.toLowerCase(Locale.ROOT));
    }
}
