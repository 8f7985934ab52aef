package org.pandocms.web.views;

import java.util.function.UnaryOperator;
import org.pandocms.web.themes.Theme;

/**
 * What the dialect needs from whoever renders a view.
 *
 * @param placeholders gives the HTML of the components in a placeholder of this view
 */
public record ViewScope(PageContext page, Theme theme, UnaryOperator<String> placeholders) {
    /** The variable that holds it. The dash keeps expressions from naming it. */
    public static final String VARIABLE = "cms-scope";
}
