package org.pandocms.web.delivery;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.layout.Component;
import org.pandocms.web.fragments.HeadAsset;

/** Collects a page as visitors get it. */
class PageOutput {
    final StringBuilder html = new StringBuilder(16_384);

    void text(String markup) {
        html.append(markup);
    }

    void need(HeadAsset asset) {
        // Only the editor asks which component needs what.
    }

    void area(@Nullable Component owner, String name, int repeat, Runnable contents) {
        contents.run();
    }

    void component(Component component, boolean generic, Runnable contents) {
        if (!component.hidden()) {
            contents.run();
        }
    }
}
