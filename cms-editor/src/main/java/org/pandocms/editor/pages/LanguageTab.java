package org.pandocms.editor.pages;

import java.io.Serializable;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.texts.Texts;

/**
 * One of the site's languages, and how the page stands in it.
 *
 * @param note empty if the page has a version of its own
 */
public record LanguageTab(PageLink link, String icon, String note, boolean exists) implements Serializable {
    static LanguageTab of(Item page, Language language) {
        Item there = page.in(language);
        var link = new PageLink(
                Texts.nameOf(language), PageLink.addressOf(page.id(), language), language.equals(page.language()));
        if (there.version() > 0) {
            return new LanguageTab(link, "pi-check", "", true);
        }
        return there.nearestFallback()
                .filter(source -> there.exists())
                .map(source ->
                        new LanguageTab(link, "pi-reply", Texts.of("language.shows", Texts.nameOf(source)), true))
                .orElseGet(() -> new LanguageTab(link, "pi-minus-circle", Texts.of("language.missing"), false));
    }
}
