package org.pandocms.core.api;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A search of the site's pages, in the page's language and with the visitor's rights. Each method gives a new, narrower one. An
 * argument that is null or blank changes nothing, so a request's parameter can be passed as it comes.
 */
public interface SiteSearch {

    /** Words as a visitor types them. Only the first 500 characters count. */
    SiteSearch text(@Nullable String words);

    /** Searches all items below this one, in place of the site's pages. */
    SiteSearch below(@Nullable SiteItem root);

    /** By its code. */
    SiteSearch language(@Nullable String language);

    /** Only items of this template, or of one that inherits from it. By its id or path. */
    SiteSearch template(@Nullable String template);

    /** Only items with this tag: a word, or the id or path of an item. */
    SiteSearch tag(@Nullable String tag);

    /** For a number field. Both ends count, and null leaves one open. */
    SiteSearch between(String field, @Nullable Number from, @Nullable Number to);

    /** The same for a date field, for {@code date}, which is the index's sort date, or for {@code updated}. */
    SiteSearch during(String field, @Nullable ZonedDateTime from, @Nullable ZonedDateTime to);

    /** By {@code name}, {@code date}, {@code updated}, or a number or date field. A minus in front turns the order round. */
    SiteSearch sort(@Nullable String order);

    /** Pages count from 1, and have at most 100 hits. Without this, the result is the first 10. A number past the end gives the last. */
    SiteSearch page(int number, int size);

    /** Another index than the default one, by its name. */
    SiteSearch index(@Nullable String name);

    /** What an item of the template Search Query says, such as a component's datasource. The page itself is left out. */
    SiteSearch of(SiteItem query);

    /** What the visitor asks for by the parameters {@code q}, {@code page}, {@code template}, {@code tag} and {@code year}, with those three facets. */
    SiteSearch asked();

    SearchResult run();
}
