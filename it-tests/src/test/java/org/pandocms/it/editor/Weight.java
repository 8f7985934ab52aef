package org.pandocms.it.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;
import org.pandocms.it.harness.Api;

/**
 * What edit mode adds to a page, in bytes.
 *
 * @param added all by which the page in the frame is longer than the visitor's
 * @param canvasScript as it is sent, with gzip
 */
public record Weight(Markers fields, Markers components, Markers placeholders, int added, int canvasScript) {
    public static final int FOR_A_FIELD = 120;
    public static final int FOR_A_COMPONENT_OR_PLACEHOLDER = 200;
    public static final int FOR_THE_PAGE = 2_000;
    public static final int FOR_THE_CANVAS_SCRIPT = 40_000;

    /** How many things of one kind are marked, and the bytes of all their markers. */
    public record Markers(int count, int bytes) {
        public double each() {
            return (double) bytes / count;
        }

        private static Markers in(String html, String opening, String others) {
            return new Markers(
                    (int) Pattern.compile(opening).matcher(html).results().count(),
                    bytesOf(html) - bytesOf(html.replaceAll(opening + others, "")));
        }
    }

    /** Weighs the page that the editor has open, whose draft must be the same as what is live at the address. */
    public static Weight of(Editor editor, String liveUrl) {
        var visitor = new Api(editor.server());
        // The frame's address has a ticket, so it needs no cookie.
        String marked = visitor.page(requireNonNull(editor.find("#page-frame").getDomAttribute("src")))
                .ok()
                .text();
        var script = visitor.withHeader("Accept-Encoding", "gzip").page("/-/editor/canvas.js");
        return new Weight(
                Markers.in(marked, " data-pando-field=\"[^\"]*\"", ""),
                Markers.in(
                        marked,
                        "<!--pando:component .*?-->",
                        "|<!--/pando:component-->| data-pando-component=\"[^\"]*\""),
                Markers.in(
                        marked,
                        "<!--pando:placeholder .*?-->",
                        "|<!--/pando:placeholder-->| data-pando-area=\"[^\"]*\""),
                bytesOf(marked) - visitor.page(liveUrl).ok().bytes().length,
                script.ok().bytes().length);
    }

    /** All that is added and is none of these markers, such as the script's element and the edit frames. */
    public int page() {
        return added - fields.bytes() - components.bytes() - placeholders.bytes();
    }

    private static int bytesOf(String text) {
        return text.getBytes(UTF_8).length;
    }
}
