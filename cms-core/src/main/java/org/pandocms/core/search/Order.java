package org.pandocms.core.search;

import org.pandocms.core.item.Names;

/**
 * The order of hits.
 *
 * @param by {@link #NAME}, {@link #DATE}, {@link #UPDATED} or the name of a number or date field; empty for the best first
 */
public record Order(String by, boolean descending) {

    public static final String NAME = "name";

    /** The index's sort date. */
    public static final String DATE = "date";

    public static final String UPDATED = "updated";
    public static final Order RELEVANCE = new Order("", false);

    /** A minus in front turns the order round. */
    public static Order parse(String text) {
        String key = Names.key(text.strip());
        return key.startsWith("-") ? new Order(key.substring(1).strip(), true) : new Order(key, false);
    }
}
