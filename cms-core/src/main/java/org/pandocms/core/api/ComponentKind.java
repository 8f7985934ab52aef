package org.pandocms.core.api;

import java.time.Duration;
import java.util.Set;

/** A way to turn renderings into HTML. Implement it in a CDI bean. It is asked before Pando's own kinds. */
public interface ComponentKind {
    /** Whether this kind renders the components of that rendering item. */
    boolean handles(SiteItem rendering);

    /** The names of the placeholders that {@link #render} opens. */
    default Set<String> placeholders(SiteItem rendering) {
        return Set.of();
    }

    /** If it throws, the page goes without this component. */
    void render(SiteItem rendering, ComponentContext context, Output output);

    /** See {@link ComponentModel#lifetime}. */
    default Duration lifetime() {
        return Duration.ZERO;
    }

    /** Takes a component's markup, in order. */
    interface Output {
        /** Written as it is. */
        void html(String markup);

        /** Escaped, so that it is safe between tags and within quotes. */
        void text(String text);

        /** The components in one of this component's placeholders. */
        void placeholder(String name);
    }
}
