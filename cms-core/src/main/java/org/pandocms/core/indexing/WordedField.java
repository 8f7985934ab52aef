package org.pandocms.core.indexing;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.jspecify.annotations.Nullable;

/** Some of an entry's passages as one field. Each starts at its own block of positions, so no phrase runs from one into the next. */
final class WordedField extends Field {

    private static final FieldType WORDS = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);

    /** With offsets, so that a snippet is marked without analysing the text again. */
    private static final FieldType QUOTED = type(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);

    private final Analyzer analyser;
    private final Quotable text;

    WordedField(String name, Quotable text, Analyzer analyser) {
        super(name, text.text(), name.equals(Schema.TEXT) ? QUOTED : WORDS);
        this.analyser = analyser;
        this.text = text;
    }

    private static FieldType type(IndexOptions options) {
        var type = new FieldType();
        type.setIndexOptions(options);
        type.freeze();
        return type;
    }

    @Override
    public TokenStream tokenStream(Analyzer unused, @Nullable TokenStream reuse) {
        return new InBlocks(analyser.tokenStream(name(), text.text()), text.pieces());
    }

    private static final class InBlocks extends TokenFilter {

        private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
        private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
        private final List<Quotable.Piece> pieces;
        private int piece;
        private int position = -1;

        InBlocks(TokenStream words, List<Quotable.Piece> pieces) {
            super(words);
            this.pieces = pieces;
        }

        @Override
        public boolean incrementToken() throws IOException {
            while (input.incrementToken()) {
                while (piece + 1 < pieces.size()
                        && offsets.startOffset() >= pieces.get(piece + 1).start()) {
                    piece++;
                }
                // Three letters in a row may reach into the next passage, which someone else may read.
                if (offsets.endOffset() <= pieces.get(piece).end()) {
                    int next = Math.max(
                            position + step.getPositionIncrement(),
                            pieces.get(piece).passage() << Schema.BLOCK_BITS);
                    step.setPositionIncrement(next - position);
                    position = next;
                    return true;
                }
            }
            return false;
        }
    }
}
