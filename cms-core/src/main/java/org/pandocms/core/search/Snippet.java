package org.pandocms.core.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.indexing.Quotable;

/** A short stretch of a hit's text, around the words that were found. */
public record Snippet(List<Part> parts) {

    static final Snippet NONE = new Snippet(List.of());

    private static final int LENGTH = 200;
    private static final int LEAD = 50;
    private static final String SENTENCE_ENDS = ".!?:…。؟·";

    /** Plain text, which is marked if it is what was searched for. */
    public record Part(String text, boolean marked) {}

    /** Where a match lies in the entry's text. */
    record Span(int start, int end) {}

    public String text() {
        return parts.stream().map(Part::text).collect(Collectors.joining());
    }

    /** The text, escaped, with {@code mark} elements. */
    public String html() {
        var html = new StringBuilder();
        for (Part part : parts) {
            String escaped = Markup.escape(part.text());
            html.append(part.marked() ? "<mark>" + escaped + "</mark>" : escaped);
        }
        return html.toString();
    }

    /** The spans are in the order of the text. */
    static Snippet of(Quotable stored, BitSet closed, List<Span> found) {
        List<Quotable.Piece> pieces = stored.pieces().stream()
                .filter(piece -> piece.prose() && !closed.get(piece.passage()))
                .toList();
        List<Span> spans = found.stream()
                .filter(span ->
                        pieces.stream().anyMatch(piece -> piece.start() <= span.start() && span.end() <= piece.end()))
                .toList();
        int focus = spans.isEmpty() ? 0 : densest(stored.text(), spans);
        var writer = new Writer(stored.text(), spans);
        // A match near the end is filled up with how the text begins.
        Stream.concat(
                        pieces.stream().filter(piece -> piece.end() > focus),
                        pieces.stream().filter(piece -> piece.end() <= focus))
                .takeWhile(piece -> writer.hasRoom())
                .forEachOrdered(piece -> writer.quote(
                        piece, piece.end() > focus ? Math.max(piece.start(), focus - LEAD) : piece.start(), focus));
        return writer.snippet();
    }

    /** Where the stretch with the most different words begins. */
    private static int densest(String text, List<Span> spans) {
        int best = 0;
        long most = 0;
        for (int first = 0; first < spans.size(); first++) {
            var words = new HashSet<String>();
            for (int next = first;
                    next < spans.size()
                            && spans.get(next).end() <= spans.get(first).start() + LENGTH - LEAD;
                    next++) {
                // Forms of one word mostly begin alike.
                words.add(text.substring(
                                spans.get(next).start(),
                                Math.min(spans.get(next).end(), spans.get(next).start() + 4))
                        .toLowerCase(Locale.ROOT));
            }
            if (words.size() > most) {
                most = words.size();
                best = first;
            }
        }
        return spans.get(best).start();
    }

    private static final class Writer {

        private final String text;
        private final List<Span> spans;
        private final List<Part> parts = new ArrayList<>();
        private final StringBuilder run = new StringBuilder();
        private boolean marking;
        private char last = ' ';
        private int room = LENGTH;

        Writer(String text, List<Span> spans) {
            this.text = text;
            this.spans = spans;
        }

        boolean hasRoom() {
            return room > 30;
        }

        void quote(Quotable.Piece piece, int from, int focus) {
            int start = from == piece.start() ? from : boundary(from, focus, 1);
            int end = start + room >= piece.end()
                    ? piece.end()
                    : boundary(start + room, Math.max(start, start + room - 30), -1);
            if (room < LENGTH) {
                put(SENTENCE_ENDS.indexOf(last) >= 0 ? " " : " · ");
            } else if (start > piece.start()) {
                put("… ");
            }
            int span = 0;
            for (int at = start; at < end; at++) {
                while (span < spans.size() && spans.get(span).end() <= at) {
                    span++;
                }
                put(text.charAt(at), span < spans.size() && spans.get(span).start() <= at);
            }
            room -= end - start + 1;
            if (end < piece.end()) {
                put(" …");
                room = 0;
            }
        }

        /** The nearest gap between words, or else between characters. */
        private int boundary(int from, int limit, int step) {
            for (int at = from; at != limit; at += step) {
                if (Character.isWhitespace(text.charAt(at))) {
                    return at;
                }
            }
            return Character.isLowSurrogate(text.charAt(from)) ? from + step : from;
        }

        private void put(String plain) {
            plain.chars().forEach(each -> put((char) each, false));
        }

        private void put(char next, boolean marked) {
            char shown = Character.isSpaceChar(next) || Character.isISOControl(next) ? ' ' : next;
            if (marked != marking) {
                flush();
                marking = marked;
            }
            if (shown != ' ' || last != ' ') {
                run.append(shown);
                last = shown;
            }
        }

        private void flush() {
            if (!run.isEmpty()) {
                parts.add(new Part(run.toString(), marking));
                run.setLength(0);
            }
        }

        Snippet snippet() {
            flush();
            return new Snippet(List.copyOf(parts));
        }
    }
}
