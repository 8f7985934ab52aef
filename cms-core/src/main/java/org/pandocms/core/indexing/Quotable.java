package org.pandocms.core.indexing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.util.BytesRef;

/** Passages as one text, with a line end between them. That of the field {@link Schema#TEXT} is stored, for snippets. */
public record Quotable(String text, List<Piece> pieces) {

    private static final String PIECES = "pieces";

    /** Where a passage lies in the text. */
    public record Piece(int passage, int start, int end, boolean prose) {}

    static Quotable of(List<Passage> passages, Predicate<Passage> wanted) {
        var text = new StringBuilder();
        var pieces = new ArrayList<Piece>();
        for (int number = 0; number < passages.size(); number++) {
            Passage passage = passages.get(number);
            if (wanted.test(passage)) {
                int start = text.append(pieces.isEmpty() ? "" : "\n").length();
                pieces.add(new Piece(
                        number, start, text.append(passage.text()).length(), passage.role() == Passage.Role.TEXT));
            }
        }
        return new Quotable(text.toString(), pieces);
    }

    public String textOf(Piece piece) {
        return text.substring(piece.start(), piece.end());
    }

    void storeIn(Document entry) {
        var out = ByteBuffer.allocate(7 * pieces.size());
        pieces.forEach(piece ->
                out.putShort((short) piece.passage()).putInt(piece.end()).put((byte) (piece.prose() ? 1 : 0)));
        entry.add(new StoredField(Schema.TEXT, text));
        entry.add(new StoredField(PIECES, out.array()));
    }

    public static Quotable storedIn(Document entry) {
        BytesRef bytes = entry.getBinaryValue(PIECES);
        if (bytes == null) {
            return new Quotable("", List.of());
        }
        var in = ByteBuffer.wrap(bytes.bytes, bytes.offset, bytes.length);
        var pieces = new ArrayList<Piece>();
        while (in.hasRemaining()) {
            int start = pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).end() + 1;
            pieces.add(new Piece(in.getShort(), start, in.getInt(), in.get() == 1));
        }
        return new Quotable(entry.get(Schema.TEXT), pieces);
    }
}
