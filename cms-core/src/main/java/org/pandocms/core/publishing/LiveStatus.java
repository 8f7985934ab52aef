package org.pandocms.core.publishing;

/** How an item in the draft stands to the live site. */
public enum LiveStatus {
    /** Never published. */
    NOT_LIVE,
    TAKEN_OFF,
    CHANGED,
    /** Something of it that isn't live will go live by itself. */
    SCHEDULED,
    LIVE
}
