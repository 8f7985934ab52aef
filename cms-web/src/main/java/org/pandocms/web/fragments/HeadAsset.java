package org.pandocms.web.fragments;

import org.pandocms.core.fields.Markup;

/**
 * A stylesheet or a script that a page needs once.
 *
 * @param element what goes in the head; empty if the layout has it in a place of its own
 */
public record HeadAsset(String url, String element) {
    public static HeadAsset of(String url) {
        String quoted = Markup.escape(url);
        return new HeadAsset(
                url,
                url.endsWith(".css")
                        ? "<link rel=\"stylesheet\" href=\"" + quoted + "\">"
                        : "<script type=\"module\" src=\"" + quoted + "\"></script>");
    }
}
