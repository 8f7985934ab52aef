package org.pandocms.core.routing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pandocms.core.reading.Item;

/** What a site has at an address. */
public sealed interface Answer {
    /**
     * Something to render.
     *
     * @param frame the item whose layout is used: the item itself, or the page of its route
     * @param canonical its one true address, whole
     * @param wildcards the segments that items named {@code *} stood for
     */
    record Page(Item item, Item frame, String canonical, List<String> wildcards) implements Answer {}

    /**
     * Another address.
     *
     * @param location a path on this host, or a whole URL
     * @param passesQuery whether the request's parameters go along
     */
    record Redirect(String location, boolean permanent, boolean passesQuery) implements Answer {}

    /** A sitemap, a feed or the like, which is written only when it is asked for. It is empty if there is none after all. */
    record Text(String mediaType, Supplier<Optional<String>> body) implements Answer {}

    /**
     * What a site's own Java code answers.
     *
     * @param variables the segments that the names in its pattern stood for
     */
    record Custom(String handler, Map<String, String> variables) implements Answer {}
}
