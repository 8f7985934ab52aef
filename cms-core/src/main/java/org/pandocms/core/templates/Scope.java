package org.pandocms.core.templates;

import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;

/** How many values a field has on one item. */
public enum Scope {
    SHARED,
    UNVERSIONED,
    VERSIONED;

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
