package org.pandocms.web.delivery;

import org.pandocms.core.fields.Markup;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.reading.Item;
import org.pandocms.web.fragments.HeadAsset;
import org.pandocms.web.themes.Themes;
import org.pandocms.web.views.PageContext;

/** The scripts that Pando adds to a page. A visitor's page gets none. */
final class OwnScripts {
    private OwnScripts() {}

    static String withCanvas(String html, PageContext context, String editor, String nonce) {
        Item page = context.page();
        return Head.withAdded(
                html,
                "<script type=\"module\" src=\"" + Preview.CANVAS_SCRIPT + "\""
                        + Markup.attribute("nonce", nonce)
                        + Markup.attribute("data-pando-editor", editor)
                        + Markup.attribute("data-pando-mode", context.editing() ? "edit" : "preview")
                        + Markup.attribute("data-pando-page", page.id().toString())
                        + Markup.attribute(
                                "data-pando-revision",
                                Long.toString(page.reader().step()))
                        + "></script>");
    }

    /** While a developer works on a theme, the page loads again on each save. */
    static String withReload(String html, Occasion occasion) {
        Themes themes = occasion.edition().themes;
        return !occasion.delivery().surroundings.developing()
                ? html
                : themes.generic()
                        .urlOf("assets/reload.js")
                        .map(url -> Head.withAdded(
                                html,
                                HeadAsset.of(url + "?edition=" + themes.edition())
                                        .element()))
                        .orElse(html);
    }
}
