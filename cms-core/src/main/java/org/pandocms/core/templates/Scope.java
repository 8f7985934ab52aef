package org.pandocms.core.templates;

import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;

/** How many values a field has on one item. */
public enum Scope {
    SHARED,
    UNVERSIONED,
    VERSIONED;

    public static final int COUNT = 3;

    /** Files sometimes store a value at another level. So after this scope come the others, the narrowest first. */
    public Scope toLookIn(int attempt) {
        return switch (attempt) {
            case 0 -> this;
            case 1 -> this == VERSIONED ? UNVERSIONED : VERSIONED;
            default -> this == SHARED ? UNVERSIONED : SHARED;
        };
    }

    public static Scope of(Slot slot) {
        if (slot.language() == null) {
            return SHARED;
        }
        return slot.isVersion() ? VERSIONED : UNVERSIONED;
    }

    public Slot slot(Language language, int version) {
        return switch (this) {
            case SHARED -> Slot.SHARED;
            case UNVERSIONED -> Slot.unversioned(language);
            case VERSIONED -> new Slot(language, version);
        };
    }
}
