package org.pandocms.core.reading;

/** Where a field's value comes from. A field's default value counts as {@link #STANDARD}. */
public enum Origin {
    OWN,
    CLONE,
    FALLBACK,
    STANDARD,
    NONE
}
