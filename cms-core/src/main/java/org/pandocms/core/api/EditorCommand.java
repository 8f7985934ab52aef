package org.pandocms.core.api;

import java.util.List;
import java.util.Map;

/**
 * A command in the page editor. Implement it in a CDI bean: it then stands in the command palette, and a button item
 * can name the bean to put it on a component's chrome or in a rich-text toolbar.
 */
public interface EditorCommand {
    /** What the palette calls it. */
    String title();

    /** What to ask first, in the editor's own dialog and with its own pickers. */
    default List<Question> questions(Selection selection) {
        return List.of();
    }

    /** Gets the answers by name, as raw field values. If it throws, the author is told that it failed. */
    Outcome run(Selection selection, Map<String, String> answers);

    /** Where the author is. Both items are drafts, read with the author's rights. */
    interface Selection {
        SiteItem page();

        /** The selected component's datasource, or else the page. */
        SiteItem item();
    }

    /**
     * One input of the dialog.
     *
     * @param type a field type, such as {@code Single-Line Text}, {@code Image} or {@code General Link}
     * @param source as a field's {@code Source}, or empty
     * @param value the raw value to start from
     */
    record Question(String name, String type, String source, String value) {}

    /**
     * What the editor does next. Each part may be empty.
     *
     * @param message for the author
     * @param fields raw values by name, to save in the selection's item as one step that the author can undo
     * @param html to insert at the caret, if the command was run from a rich-text toolbar
     */
    record Outcome(String message, Map<String, String> fields, String html) {}
}
