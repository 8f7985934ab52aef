package org.pandocms.core.store;

/** The draft's steps are commits, and the live site's are releases. Both count from 1. */
public enum Timeline {
    DRAFT(0),
    LIVE(1);

    private final int column;

    Timeline(int column) {
        this.column = column;
    }

    int column() {
        return column;
    }
}
