package org.pandocms.editor.publishing;

import java.util.List;
import java.util.Objects;
import org.pandocms.core.pages.PageLanguage;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.editor.texts.Texts;

/**
 * How a page and its content stand in one of the site's languages.
 *
 * @param source the code of the language that it shows or lags behind, or empty
 * @param missing the names of the content that doesn't exist in this language
 * @param behind the names of what has been changed in the source language since
 */
record LanguageJson(
        String code,
        String name,
        PageLanguage.State state,
        String source,
        List<String> missing,
        List<String> behind,
        boolean writable,
        boolean publishable) {
    static LanguageJson of(PageLanguage page, Item item) {
        Item translated = item.in(page.language());
        return new LanguageJson(
                page.language().code(),
                Texts.nameOf(page.language()),
                page.state(),
                Objects.toString(page.source(), ""),
                page.missing().stream().map(Item::displayName).toList(),
                page.behind().stream().map(Item::displayName).toList(),
                item.reader().may(Right.WRITE, translated),
                item.reader().may(Right.PUBLISH, translated));
    }
}
