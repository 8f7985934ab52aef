package org.pandocms.editor.pages;

import java.util.ArrayDeque;
import java.util.List;
import org.pandocms.core.item.Listing;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.Item;

/** Tells folders with pages from those without. */
public final class PageSearch {
    /** How many items are looked at to learn whether a page lies below one. Beyond that, one is assumed to. */
    static final int LIMIT = 500;

    private PageSearch() {}

    public static boolean leadsToPages(Item top) {
        var waiting = new ArrayDeque<>(List.of(top));
        int seen = 0;
        while (!waiting.isEmpty() && seen <= LIMIT) {
            Listing<Item> children = top.reader().children(waiting.remove().id(), 0, LIMIT);
            if (children.items().stream().anyMatch(Layout::isPageInAnyLanguage)) {
                return true;
            }
            seen += children.total();
            waiting.addAll(children.items());
        }
        return seen > LIMIT;
    }
}
