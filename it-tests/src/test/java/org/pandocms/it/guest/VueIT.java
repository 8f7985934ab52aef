package org.pandocms.it.guest;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

/** Vue takes a component's markup as its template, drops the comments, and makes every element anew. */
@Tag("slow")
class VueIT extends GuestJourney {
    private static final String COUNT = ".vue-panel > output";

    @Test
    void fieldsInASlotAreTypedInPlaceAndStayEditableWhenVueMakesThemAnew() {
        Page page = guestPage();
        Page content = put(page, "Vue Panel", "{{ count }} left");
        Editor editor = edit(page);
        markLoad(editor);

        editor.append(content.field("Heading"), " over");
        editor.append(content.field("Text"), " in Vue");
        awaitValue(content, "Heading", "{{ count }} left over");
        awaitValue(content, "Text", "<p>Words in Vue</p>");
        editor.canvas().click(".more");
        editor.canvas().awaitTexts(COUNT, "1");

        foldAndUnfold(editor);
        editor.canvas().awaitTexts(".vue-panel :is(h2, p)", "{{ count }} left over", "Words in Vue");
        editor.append(content.field("Heading"), "!");
        awaitValue(content, "Heading", "{{ count }} left over!");
        assertSameLoad(editor);
        assertQuietConsole();
    }

    @Test
    void aComponentInsertedInASlotStartsAndOutlastsVuesOldTemplate() {
        Page page = guestPage();
        put(page, "Vue Panel", "Panel");
        Editor editor = edit(page);
        markLoad(editor);
        editor.canvas().click(".more");

        addInside(editor, "Counter");
        editor.canvas().awaitTexts(".vue-panel .inside .counter output", "0");
        editor.canvas().click(".more");
        editor.canvas().click(".counter button");
        editor.canvas().awaitTexts("output", "2", "1");
        awaitComponents(page, "Page Intro", "Vue Panel", "Counter");
        assertSameLoad(editor);

        foldAndUnfold(editor);
        editor.canvas().awaitTexts(".vue-panel .inside .counter output", "0");

        // Now Vue has made the counter's elements too.
        editor.canvas().click(".counter button");
        editor.canvas().press("[data-command=remove]");
        editor.canvas().awaitTexts(".counter");
        foldAndUnfold(editor);
        editor.canvas().awaitTexts(".vue-panel h2", "Panel");
        assertQuietConsole();
    }

    @Test
    void panelsFromTheGalleryStartInPlaceAndTakeComponents() {
        Editor editor = edit(guestPage());
        markLoad(editor);

        editor.add("Vue Panel");
        editor.canvas().awaitTexts(COUNT, "0");
        addInside(editor, "Counter");
        editor.canvas().click(".more");
        editor.add("Vue Panel");
        editor.canvas().awaitTexts(COUNT, "1", "0");
        editor.canvas().click(".vue-panel ~ .vue-panel .more");
        addInside(editor, "Counter");

        editor.canvas().awaitTexts("output", "1", "0", "1", "0");
        assertSameLoad(editor);
        assertQuietConsole();
    }

    private static void foldAndUnfold(Editor editor) {
        editor.canvas().click(".fold");
        editor.canvas().awaitTexts(".vue-panel h2");
        editor.canvas().click(".fold");
    }
}
