package org.pandocms.core.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of what a {@link SiteSearch} found. */
public interface SearchResult {

    /** One item that was found. */
    interface Hit {

        SiteItem getItem();

        /** The item's {@code Title}, or else its display name. */
        String getTitle();

        /** Plain text from around the words that were found. */
        String getSnippet();

        /** The snippet as HTML: escaped, and with those words in {@code mark} elements. */
        String getHighlighted();
    }

    /** One value of a facet. */
    interface Choice {

        String getLabel();

        int getCount();

        boolean isChosen();

        /** This page with the value chosen, or without it if it is chosen now. */
        String getUrl();
    }

    int getTotal();

    List<Hit> getHits();

    /** If the words as they were typed found nothing, those that the hits have in their place. Otherwise null. */
    @Nullable
    String getDidYouMean();

    /** For {@code template}, {@code tag} or {@code year}. Empty unless the search was {@link SiteSearch#asked}, and if no value would narrow it. */
    List<Choice> facet(String name);

    int getPage();

    int getPageCount();

    /** This page with another page of the hits. Null if there is none of that number. */
    @Nullable
    String urlOfPage(int number);

    /** This page with a search for other words. */
    String urlOfText(String words);
}
