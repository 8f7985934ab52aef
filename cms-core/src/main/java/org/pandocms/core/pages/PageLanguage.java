package org.pandocms.core.pages;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;

/**
 * How far a page is translated into one language.
 *
 * @param source the language that is shown instead, or the one that it is behind; otherwise null
 * @param missing the datasources that have neither a version nor a fallback in this language
 * @param behind the page and the datasources that were changed in the source language later than in this one
 */
public record PageLanguage(
        Language language, State state, @Nullable Language source, List<Item> missing, List<Item> behind) {
    /** That of the page. Only {@code BEHIND} also takes its datasources into account. */
    public enum State {
        OWN,
        FALLS_BACK,
        MISSING,
        BEHIND
    }

    /** One for each of the site's languages that the user may read, in their order. */
    public static List<PageLanguage> of(Item page, Site site) {
        var content = new PageContent();
        var changes = new LastChanges(page.reader().definitions().tree());
        return site.languages().stream()
                .filter(page.reader().access()::mayReadLanguage)
                .map(language -> of(page.in(language), site, content, changes))
                .toList();
    }

    private static PageLanguage of(Item page, Site site, PageContent content, LastChanges changes) {
        Language language = page.language();
        Language source = page.nearestFallback().orElse(site.defaultLanguage());
        // A page that isn't there yet will need what the one that it is translated from shows.
        List<Item> datasources = content.of(page.exists() ? page : page.in(source)).stream()
                .filter(item -> !PageContent.isFolder(item))
                .map(item -> item.in(language))
                .toList();
        List<Item> missing = datasources.stream().filter(item -> !item.exists()).toList();
        List<Item> behind = Stream.concat(Stream.of(page), datasources.stream())
                .filter(item -> changes.isBehind(item.stored(), language, source))
                .toList();
        if (page.version() == 0) {
            return page.exists()
                    ? new PageLanguage(language, State.FALLS_BACK, source, missing, behind)
                    : new PageLanguage(language, State.MISSING, null, missing, behind);
        }
        return behind.isEmpty()
                ? new PageLanguage(language, State.OWN, null, missing, behind)
                : new PageLanguage(language, State.BEHIND, source, missing, behind);
    }
}
