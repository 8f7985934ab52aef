package org.pandocms.core.api;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One component on one page. It serves one render, and must not be kept. */
public interface ComponentContext {
    /** The datasource, or the page if the component names none. */
    SiteItem item();

    SiteItem page();

    /** The site's start item. */
    SiteItem home();

    /** A rendering parameter, typed as {@link SiteItem#value} types a field. Null if it is empty. */
    @Nullable
    Object parameter(String name);

    VisitorRequest request();

    SiteSearch search();

    /** The page's language. */
    Locale locale();
}
