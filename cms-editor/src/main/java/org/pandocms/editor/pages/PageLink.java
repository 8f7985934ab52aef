package org.pandocms.editor.pages;

import java.io.Serializable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;

/** A link within the page editor. */
public record PageLink(String label, String address, boolean current) implements Serializable {
    static String addressOf(ItemId page, Language language) {
        return "/pando/edit?item=" + page + "&language=" + language;
    }
}
