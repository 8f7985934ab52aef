package org.pandocms.web.generic;

import java.util.Set;

/** Where on the page a placeholder of an unported layout goes, in order. */
enum Region {
    HEAD,
    TOP,
    BEFORE_MAIN,
    MAIN,
    AFTER_MAIN,
    BOTTOM;

    private static final Set<String> HEADER_WORDS =
            Set.of("header", "preheader", "masthead", "nav", "navbar", "navigation", "menu", "top", "topbar");
    private static final Set<String> FOOTER_WORDS = Set.of("footer", "prefooter", "postfooter", "bottom", "end");
    private static final Set<String> MAIN_WORDS = Set.of("main", "content", "page");

    static Region of(String placeholder) {
        boolean main = Words.hasAny(placeholder, MAIN_WORDS);
        if (Words.hasAny(placeholder, Set.of("head", "meta", "metadata"))) {
            return HEAD;
        } else if (Words.hasAny(placeholder, FOOTER_WORDS)) {
            return main ? AFTER_MAIN : BOTTOM;
        } else if (Words.hasAny(placeholder, HEADER_WORDS)) {
            return main ? BEFORE_MAIN : TOP;
        } else if (Words.hasAny(placeholder, Set.of("title", "hero", "banner", "breadcrumb"))) {
            return BEFORE_MAIN;
        }
        return Words.hasAny(placeholder, Set.of("sidebar", "aside")) ? AFTER_MAIN : MAIN;
    }

    boolean isInMain() {
        return this == BEFORE_MAIN || this == MAIN || this == AFTER_MAIN;
    }
}
