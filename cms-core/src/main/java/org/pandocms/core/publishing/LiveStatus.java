package org.pandocms.core.publishing;

/** How an item in the draft stands to the live site. */
public enum LiveStatus {
    NOT_LIVE,
    CHANGED,
    LIVE
}
