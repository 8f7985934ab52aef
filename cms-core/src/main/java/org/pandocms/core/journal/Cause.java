package org.pandocms.core.journal;

import java.util.Locale;

/** Why a change set was made. Rules treat an author's edit more strictly than content that comes from files. */
public enum Cause {
    EDIT,
    UNDO,
    IMPORT,
    PACKAGE;

    public boolean isByHand() {
        return this == EDIT || this == UNDO;
    }

    /** As the journal has it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
