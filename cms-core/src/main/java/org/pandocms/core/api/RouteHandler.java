package org.pandocms.core.api;

import java.util.Set;

/**
 * Answers the addresses of a site's Custom Route. Implement it in a CDI bean that has the name in the route's
 * {@code Handler}, as in <code>@Named("newsletter")</code>. Its answers are never cached.
 */
public interface RouteHandler {
    /** The methods that it takes. Others get 405. HEAD goes with GET. */
    default Set<String> methods() {
        return Set.of("GET");
    }

    /** If it throws, the visitor gets the site's error page. */
    RouteResponse handle(RouteRequest request);
}
