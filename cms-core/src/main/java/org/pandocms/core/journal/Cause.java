package org.pandocms.core.journal;

/** Why a change set was made. Rules treat an author's edit more strictly than content that comes from files. */
public enum Cause {
    EDIT,
    IMPORT,
    PACKAGE
}
