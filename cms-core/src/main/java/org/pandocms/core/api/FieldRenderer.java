package org.pandocms.core.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step in showing a field with {@code cms:field} or {@code cms:value}. Implement it in a CDI bean. */
public interface FieldRenderer {
    /** Called after Pando's own step. What it does is cached with the page, so it may depend on content only. */
    void render(Field field);

    /** Lower numbers run first. */
    default int order() {
        return 0;
    }

    /** One field in one element, as the steps so far have left it. */
    interface Field {
        SiteItem item();

        String name();

        /** As its template spells it, such as {@code Rich Text}. */
        String type();

        /** The element's name, in lower case. */
        String element();

        /** What the element gets, as plain text. It may be changed. */
        Map<String, String> attributes();

        /** The element's body, or null if it keeps the view's. */
        @Nullable
        String html();

        /** Replaces the body. Where an author types into the element, the stored text is shown all the same. */
        void html(String markup);
    }
}
