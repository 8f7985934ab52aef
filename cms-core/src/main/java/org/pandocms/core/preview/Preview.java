package org.pandocms.core.preview;

/** The names by which the editor asks for a draft page, and by which that page finds the editor. */
public final class Preview {
    /** {@code preview} or {@code edit}. */
    public static final String MODE = "pando_mode";

    public static final String TICKET = "pando_ticket";

    /** The id of the page to show in place of the one at the path, for a page that shares its path with another. */
    public static final String ITEM = "pando_item";

    /** {@code live}, or the number of a version: shows the page as it was then. Only with {@link #ITEM}. */
    public static final String VERSION = "pando_version";

    public static final String LIVE = "live";

    /** With {@link #VERSION}: {@code before} marks what the draft no longer has, and {@code after} shows the draft with what is new marked. */
    public static final String MARKED = "pando_marked";

    /** The number of a release: a preview shows the site as it was then. */
    public static final String RELEASE = "pando_release";

    /** A time in UTC: a preview shows the live site as it will be then. */
    public static final String AT = "pando_at";

    /** The secret of a review link. It needs no other parameter. */
    public static final String REVIEW = "pando_review";

    /** Adds the canvas script to a preview, so that its links are followed within the editor. */
    public static final String FRAMED = "pando_framed";

    /** The module that a page loads in edit mode. The editor serves it, to anyone. */
    public static final String CANVAS_SCRIPT = "/-/editor/canvas.js";

    /** What an empty picture field shows in edit mode. */
    public static final String NO_PICTURE = "/-/editor/no-picture.svg";

    private Preview() {}
}
