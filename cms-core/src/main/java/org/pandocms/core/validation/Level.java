package org.pandocms.core.validation;

/** What a finding leads to. Neither level stops a save, because drafts save themselves. */
public enum Level {
    HINT,
    /** The item is held back from a publish. */
    BLOCKING
}
