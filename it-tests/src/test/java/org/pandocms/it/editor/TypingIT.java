package org.pandocms.it.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Browser;
import org.pandocms.it.harness.Forms;
import tools.jackson.databind.json.JsonMapper;

@Tag("slow")
class TypingIT extends EditorJourney {
    @Test
    void textStaysTextWhateverTheThemeMakesOfIt() {
        Page page = page("Title", "10\u00a0km");
        Editor editor = edit(page);
        editor.inFrame(
                page.field("Title"),
                title -> browser().executeScript("arguments[0].style.textTransform = 'uppercase'", title));

        editor.append(page.field("Title"), " & <b> \"q\"  مرحبا ");
        browser().executeCdpCommand("Input.insertText", Map.of("text", "🌲"));
        browser()
                .executeCdpCommand(
                        "Input.imeSetComposition", Map.of("text", "に", "selectionStart", 1, "selectionEnd", 1));
        browser().executeCdpCommand("Input.insertText", Map.of("text", "日本"));

        awaitValue(page, "Title", "10\u00a0km & <b> \"q\"  مرحبا 🌲日本");
        assertQuietConsole();
    }

    @Test
    void enteringAndLeavingFieldsSavesNothing() {
        Page page = page("Title", " Odd  spaces ", "Summary", "One\r\ntwo\r\n", "Body", "<P>Loose <BR>markup")
                .published();
        String revision = page.draft().path("revision").asString();
        Editor editor = edit(page);
        editor.awaitEditable();

        Stream.of("Title", "Summary", "Body").forEach(field -> editor.type(page.field(field), Keys.END, Keys.ESCAPE));

        editor.click("#publish");
        editor.awaitText(".publishing .primary", "Nothing to publish");
        assertThat(page.draft().path("revision").asString()).isEqualTo(revision);
    }

    @Test
    void linesKeepTheirEndsAndGetNoStrayOne() {
        Page page = page("Summary", "One\r\ntwo");
        Editor editor = edit(page);
        editor.awaitEditable();

        editor.append(page.field("Summary"), Keys.ENTER, "three", Keys.ENTER);

        awaitValue(page, "Summary", "One\r\ntwo\r\nthree");
    }

    @Test
    void richTextKeepsItsInternalLinkAndItsOwnHardSpace() {
        Page target = page("Title", "Target");
        String link = "<a href=\"~/link.aspx?_id=%s&amp;_z=z\">us</a>"
                .formatted(target.id().replace("-", "").toUpperCase(Locale.ROOT));
        Page page = page("Body", "<p>10&nbsp;km to " + link + ".</p>");
        Editor editor = edit(page);
        editor.awaitEditable();

        editor.append(page.field("Body"), " Welcome ", Keys.ENTER, "in");

        awaitValue(page, "Body", "<p>10&nbsp;km to " + link + ". Welcome </p><p>in</p>");
    }

    @Test
    void anEmptyFieldPromptsAndPlainTextTakesPastedMarkupAsText() {
        Page page = page("Title", "Empty");
        Editor editor = edit(page);
        editor.awaitEditable();
        waiting()
                .until(shell -> editor.inFrame(
                                page.field("Summary"),
                                body -> browser()
                                        .executeScript(
                                                "return getComputedStyle(arguments[0], '::before').content", body))
                        .equals("\"Add summary\""));

        editor.type(page.field("Summary"), "A ");
        editor.inFrame(page.field("Summary"), body -> browser().executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/html', '<h1>loud</h1>');
                clipboardData.setData('text/plain', '<quiet>');
                arguments[0].dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));
                """, body));

        awaitValue(page, "Summary", "A <quiet>");
    }

    @Test
    void aFieldShownTwiceChangesInBothPlacesAlsoInsideALinkOrAButton() {
        Page page = page("Title", "Twice");
        Editor editor = edit(page.showing("Page Intro", page, page));
        editor.awaitEditable();
        editor.inFrame(By.tagName("main"), main -> browser().executeScript("""
                const [inLink, inButton] = arguments[0].querySelectorAll('h1');
                const link = Object.assign(document.createElement('a'), {href: '/about'});
                for (const [title, control] of [[inLink, link], [inButton, document.createElement('button')]]) {
                  title.replaceWith(control);
                  control.append(title);
                }
                """, main));

        editor.replace(By.cssSelector("a h1"), "In a link");
        editor.append(By.cssSelector("button h1"), " and a button");

        awaitValue(page, "Title", "In a link and a button");
        assertThat(editor.shown(By.cssSelector("a h1"))).isEqualTo("In a link and a button");
    }

    @Test
    void aChromeNamesTheOriginAndTypingTranslates() {
        Page page = page("Title", "Forest");
        Editor editor = edit(page);
        editor.find("#languages a[href$='language=da']").click();
        editor.find("#stage[data-language=da] [data-editable=true]");

        editor.type(page.field("Title"), Keys.END);
        editor.awaitChrome("Title", "Page ", "Shows English");
        editor.replace(page.field("Title"), "Skov");
        editor.awaitText("#languages [aria-current=true]", "Danish");
        editor.awaitText("#save-state", "Saved");

        assertThat(admin().get("/items/" + page.id() + "?language=da")
                        .json()
                        .at("/fields/Title/value")
                        .asString())
                .isEqualTo("Skov");
        assertThat(page.value("Title")).isEqualTo("Forest");
    }

    @Test
    void aScaledPageIsTypedIntoAndItsChromesKeepTheirSize() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);
        editor.type(page.field("Title"), Keys.END);
        editor.awaitChrome("Title");
        editor.awaitText("#zoom", "1200 px · 68%");
        double height = labelHeight(editor) * 0.68;
        // The left panel folds at this width.
        Browser.resize(browser(), 1280, 800);
        editor.awaitText("#zoom", "1200 px · 75%");

        editor.replace(page.field("Title"), "Larger");

        awaitValue(page, "Title", "Larger");
        assertThat(labelHeight(editor) * 0.75).isCloseTo(height, within(0.5));
    }

    @Test
    void aBusyServerIsAskedAgain() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);
        editor.awaitEditable();
        browser().executeScript("""
                const real = window.fetch;
                window.fetch = async () => {
                  window.fetch = real;
                  return new Response('', {status: 503});
                };
                """);

        editor.replace(page.field("Title"), "Patient");

        awaitValue(page, "Title", "Patient");
    }

    @Test
    void leavingTheEditorSavesWhatWasTyped() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);
        editor.awaitEditable();

        // Without its timers the shell saves nothing by itself.
        browser().executeScript("window.setTimeout = () => 0");
        editor.replace(page.field("Title"), "Last words");
        waiting().until(shell -> browser().executeScript("return JSON.stringify(localStorage).includes('Last words')"));
        browser().get(baseUrl() + "/-/health");

        awaitValue(page, "Title", "Last words");
    }

    @Test
    void aClosingTabsLastSaveWinsOverItsEarlierOneWhicheverArrivesFirst() {
        Page page = page("Title", "Old");
        String marker = page.marker("Title");
        Api tab = Forms.inEditor(visitor(), "admin", adminPassword()).withHeader("Content-Type", "application/json");
        for (int round = 0; round < 25; round++) {
            long revision = page.draft().path("revision").asLong();
            BiConsumer<String, List<String>> save = (value, own) -> tab.send(
                            "POST",
                            "/pando/api/change",
                            JsonMapper.shared()
                                    .writeValueAsBytes(Map.of(
                                            "page",
                                            page.id(),
                                            "language",
                                            "en",
                                            "allLanguages",
                                            true,
                                            "digest",
                                            "",
                                            "edit",
                                            Map.of(
                                                    "type",
                                                    "Save",
                                                    "field",
                                                    marker,
                                                    "value",
                                                    value,
                                                    "revision",
                                                    revision,
                                                    "own",
                                                    own))))
                    .ok();
            String early = "La " + round;
            var earlier =
                    CompletableFuture.runAsync(() -> save.accept(early, List.of()), task -> new Thread(task).start());
            save.accept("Last " + round, List.of(early));
            earlier.join();

            assertThat(page.value("Title")).isEqualTo("Last " + round);
        }
    }

    @Test
    void choosingAnotherPageSavesWhatWasTyped() {
        Page page = page("Title", "Old");
        Editor editor = edit(page);

        editor.replace(page.field("Title"), "Typed in passing");
        editor.find(".page-path a").click();
        waiting().until(shell -> shell.getTitle().startsWith("Home"));

        assertThat(page.value("Title")).isEqualTo("Typed in passing");
    }

    private static double labelHeight(Editor editor) {
        String script = "return arguments[0].shadowRoot.querySelector('.stack .card').getBoundingClientRect().height";
        return editor.inFrame(By.cssSelector("[data-pando-overlay]"), overlay ->
                        (Number) browser().executeScript(script, overlay))
                .doubleValue();
    }
}
