package org.pandocms.it.guest;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

/** Widgets that a script starts once, when the page has loaded. */
@Tag("slow")
class JQueryIT extends GuestJourney {
    private static final String COUNTS = ".counter output";

    @Test
    void aWidgetKeepsItsStateThroughAnEditAndAMoveAndItsDuplicateStartsOnce() {
        Page page = guestPage();
        Page content = put(page, "Counter", "One");
        Editor editor = edit(page);
        markLoad(editor);
        editor.canvas().click(".counter button");

        editor.append(content.field("Heading"), " more");
        awaitValue(content, "Heading", "One more");
        editor.canvas().click(".counter button");
        editor.canvas().awaitTexts(COUNTS, "2");

        editor.canvas().press("[data-command=duplicate]");
        editor.canvas().awaitTexts(COUNTS, "2", "0");
        editor.canvas().click(".counter ~ .counter button");
        editor.canvas().awaitTexts(COUNTS, "2", "1");

        editor.canvas().press("[data-command=up]");
        editor.canvas().awaitTexts(COUNTS, "1", "2");
        editor.canvas().click(".counter ~ .counter button");
        editor.canvas().awaitTexts(COUNTS, "1", "3");
        assertSameLoad(editor);
        assertQuietConsole();
    }

    @Test
    void aWidgetThatKnowsNothingOfTheEditorStartsInPlaceAndItsDuplicateByANewLoad() {
        Editor editor = edit(guestPage());
        markLoad(editor);

        editor.add("Tally");
        editor.canvas().awaitTexts(".tally > output", "0");
        assertSameLoad(editor);

        // A custom element starts by itself, which says nothing of the widget around it.
        addInside(editor, "Shadow Card");
        editor.select("Tally");
        editor.canvas().click(".tally > button");
        editor.canvas().awaitTexts(".tally > output", "1");
        editor.canvas().press("[data-command=duplicate]");
        editor.canvas().awaitTexts(".tally > output", "0", "0");
        editor.canvas().click(".tally ~ .tally > button");
        editor.canvas().awaitTexts(".tally > output", "0", "1");
        assertQuietConsole();
    }

    @Test
    void aScriptThatWaitsForTheLoadAndASiteWideOneStartWhatIsInserted() {
        Editor editor = edit(guestPage());

        editor.add("Clock");
        editor.canvas().awaitTexts(".clock output", "started");
        editor.add("Banner");

        editor.canvas().awaitTexts(".banner output", "started");
        assertQuietConsole();
    }
}
