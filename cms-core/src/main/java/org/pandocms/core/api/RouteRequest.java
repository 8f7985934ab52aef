package org.pandocms.core.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request to a custom route. Its parameters are those of the query and of a posted form. */
public interface RouteRequest extends VisitorRequest {
    String method();

    /** The segment that a name in braces stood for in the route's pattern. Refuses a name that is not in it. */
    String variable(String name);

    /** All values of a parameter, as checkboxes send them. */
    List<String> parameters(String name);

    /** The first value of a header, or null. */
    @Nullable
    String header(String name);

    /** The body as UTF-8 text, of at most 1 MiB. */
    String body();

    /** The site's live start item, in the language of the address. */
    SiteItem home();
}
