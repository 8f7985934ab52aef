package org.pandocms.core.reads;

import org.jspecify.annotations.Nullable;

/** Something besides content that a render may depend on. */
public record Input(Kind kind, String name) {
    /** The page that a component is on. A component that never asks is shared by all pages. */
    public static final Input PAGE = new Input(Kind.PAGE, "");

    public enum Kind {
        PARAMETER,
        COOKIE,
        /** Whether the browser's name contains this text. */
        AGENT,
        PAGE
    }

    /** Gives the value of an input, or null if there is none. */
    @FunctionalInterface
    public interface Source {
        @Nullable
        String valueOf(Input input);
    }
}
