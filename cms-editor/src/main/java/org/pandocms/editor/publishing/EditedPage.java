package org.pandocms.editor.publishing;

import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.signin.Author;

/**
 * The page that the shell asks about.
 *
 * @param edited the ids of the items that the author has edited on it
 */
record EditedPage(String page, String language, List<String> edited) {
    private static final int MAX_EDITED = 1_000;

    PageRelease release(Pando pando, Author author) {
        RequestRefusal.limit(edited, MAX_EDITED);
        ContentReader draft = author.draft(Language.of(language));
        return new PageRelease(
                pando,
                draft.require(page),
                edited.stream()
                        .flatMap(id -> ItemId.parse(id).flatMap(draft::item).stream())
                        .toList());
    }
}
