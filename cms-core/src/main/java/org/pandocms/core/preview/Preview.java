package org.pandocms.core.preview;

/** The names by which the editor asks for a draft page, and by which that page finds the editor. */
public final class Preview {
    /** {@code preview} or {@code edit}. */
    public static final String MODE = "pando_mode";

    public static final String TICKET = "pando_ticket";

    /** The id of the page to show in place of the one at the path, for a page that shares its path with another. */
    public static final String ITEM = "pando_item";

    /** The module that a page loads in edit mode. The editor serves it, to anyone. */
    public static final String CANVAS_SCRIPT = "/-/editor/canvas.js";

    private Preview() {}
}
