package org.pandocms.it.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.pandocms.it.editor.Editor;
import org.pandocms.it.editor.Page;

/** Editing breaks none of the site's Content-Security-Policy, and the policy still holds in the frame. */
class StrictPolicyIT extends GuestJourney {
    private static final String OWN_FILES = "default-src 'self'";
    private static final String BY_NONCE = "default-src 'none'; script-src 'nonce-guest' 'strict-dynamic'; "
            + "style-src 'self'; font-src 'self'; img-src 'self'; base-uri 'none'";

    @Test
    void aHeaderAllowsOnlyTheSitesOwnFiles() {
        editsWithoutViolation(guestPage(OWN_FILES, ""));
    }

    @Test
    void aHeaderAllowsScriptByNonceAndNoConnections() {
        editsWithoutViolation(guestPage(BY_NONCE, ""));
    }

    @Test
    void aMetaElementAllowsScriptByNonceBesideAHeader() {
        editsWithoutViolation(guestPage(OWN_FILES, BY_NONCE));
    }

    @Test
    void aDraftsPolicyGrowsOnlyByTheEditorsFilesAndAPreviewsNotAtAll() {
        String policy = "default-src 'strict-dynamic'; script-src 'unsafe-inline'; img-src 'none'; font-src 'self'";
        Page page = guestPage(policy, policy);
        String files = "http://guest.localhost:" + baseUrl().getPort() + "/-/editor/";
        String widened = "default-src 'strict-dynamic'; script-src 'unsafe-inline' %s; img-src %s; font-src 'self' %s"
                .formatted(files, files, files);

        var edited = admin().page(page.url() + "?pando_mode=edit").ok();
        var previewed = admin().page(page.url() + "?pando_mode=preview").ok();

        assertThat(edited.header("Content-Security-Policy")).isEqualTo("frame-ancestors 'self'; " + widened);
        assertThat(edited.html().select("meta[http-equiv]").attr("content")).isEqualTo(widened);
        assertThat(previewed.header("Content-Security-Policy")).isEqualTo("frame-ancestors 'self'; " + policy);
        assertThat(previewed.html().select("meta[http-equiv]").attr("content")).isEqualTo(policy);
    }

    private static void editsWithoutViolation(Page page) {
        Page content = put(page, "Shadow Card", "Card");
        Editor editor = edit(page);
        markLoad(editor);

        editor.replace(content.field("Heading"), "Strict");
        editor.append(content.field("Text"), Keys.ENTER);
        editor.canvas().press("[data-tool=bold]");
        editor.keys("Bold");
        awaitValue(content, "Heading", "Strict");
        Editor.eventually(() -> assertThat(content.value("Text")).contains("<p><strong>Bold</strong></p>"));
        editor.add("Counter");
        editor.canvas().awaitTexts(".counter output", "0");

        assertSameLoad(editor);
        assertQuietConsole();
        editor.canvas().run("document.body.setAttribute('onclick', 'document.body.remove()'); document.body.click()");
        Editor.eventually(() -> assertThat(violations(editor)).isEqualTo(List.of("script-src-attr")));
    }

    /** The directives that have been broken since the page began to load. */
    private static Object violations(Editor editor) {
        return editor.canvas().run("""
                return new Promise(resolve => new ReportingObserver(
                  reports => resolve([...new Set(reports.map(report => report.body.effectiveDirective))]),
                  {types: ['csp-violation'], buffered: true}).observe());
                """);
    }
}
