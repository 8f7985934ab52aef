package org.pandocms.core.api;

import org.jspecify.annotations.Nullable;

/** What a visitor's browser sent. A page is cached once for each value that it has asked for. */
public interface VisitorRequest {
    /** The first value of a parameter of the query, or null. */
    @Nullable
    String parameter(String name);

    /** The value of a cookie, or null. */
    @Nullable
    String cookie(String name);
}
