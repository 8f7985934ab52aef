package org.pandocms.core.preview;

import java.util.function.Function;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.ContentReader;

/** Gives a draft's pictures their ticket, but not those that visitors get as well: the browser has these already. */
public record DraftMedia(ContentReader live, String draftQuery) implements Function<Media, String> {
    @Override
    public String apply(Media media) {
        boolean isLive = Media.find(live, media.url().substring(Media.URL_PREFIX.length()))
                .filter(found -> found.hash().equals(media.hash()))
                .isPresent();
        return isLive ? "" : draftQuery;
    }
}
