package org.pandocms.it.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

/** Components with a shadow root, whose fields and placeholders are slotted. */
class WebComponentIT extends GuestJourney {
    @Test
    void slottedFieldsAreTypedInPlaceAndASlottedPlaceholderTakesAnotherElement() {
        Page page = guestPage();
        Page content = put(page, "Shadow Card", "Card");
        Editor editor = edit(page);
        markLoad(editor);

        // The element counts the clicks on its heading.
        editor.append(content.field("Heading"), " in a slot");
        editor.append(content.field("Text"), " too");
        awaitValue(content, "Heading", "Card in a slot");
        awaitValue(content, "Text", "<p>Words too</p>");
        editor.canvas().click("h1");
        addInside(editor, "Shadow Card");

        editor.canvas().awaitTexts("shadow-card .inside shadow-card h2", "New");
        awaitShadows(editor, "shadow-card", "1", "0");
        awaitComponents(page, "Page Intro", "Shadow Card", "Shadow Card");
        assertSameLoad(editor);
        assertQuietConsole();
    }

    @Test
    void aScriptedAndADeclaredShadowRootAreAttachedWhenInserted() {
        Editor editor = edit(guestPage());
        markLoad(editor);

        editor.add("Shadow Card");
        awaitShadows(editor, "shadow-card", "0");
        assertSameLoad(editor);
        assertQuietConsole();
        editor.add("Declared Card");

        awaitShadows(editor, ".declared-card", "declared");
    }

    private static void awaitShadows(Editor editor, String hosts, String... outputs) {
        String script = "return Array.from(document.querySelectorAll('" + hosts
                + "'), host => host.shadowRoot?.querySelector('output').textContent)";
        Editor.eventually(() -> assertThat(editor.canvas().run(script)).isEqualTo(List.of(outputs)));
    }
}
