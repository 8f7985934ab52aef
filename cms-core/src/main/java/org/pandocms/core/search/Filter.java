package org.pandocms.core.search;

import java.util.List;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.sites.Site;

/** Narrows a search. */
public sealed interface Filter {

    /** One of these items, or anything below one. */
    record Within(List<ItemId> tops) implements Filter {}

    record Except(ItemId item) implements Filter {}

    /** Of one of these templates, or of one that inherits from it. */
    record BasedOn(List<ItemId> templates) implements Filter {}

    record Has(Facet facet, String value) implements Filter {}

    /** For a number, or a date in milliseconds. Both ends count. See {@link Order} for the names. */
    record Between(String field, double from, double to) implements Filter {}

    /** What a site's search offers: its pages and routed items that want to be found. */
    record PagesOf(Site site) implements Filter {}

    /** A kind of item. */
    enum Is implements Filter {
        PAGE,
        FILE,

        /** Some of its text could not be indexed. */
        SKIPPED
    }
}
