package org.pandocms.editor.requests;

import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.signin.Author;

/** Names an item in one language. */
public record ItemQuestion(String page, String language) {
    /** Its latest version in the draft. Refuses one that the author can't read. */
    public Item read(Author author) {
        return author.draft(Language.of(language)).require(page);
    }
}
