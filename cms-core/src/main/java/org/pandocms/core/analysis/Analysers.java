package org.pandocms.core.analysis;

import java.text.Normalizer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthFilter;
import org.apache.lucene.analysis.core.DecimalDigitFilter;
import org.apache.lucene.analysis.el.GreekLowerCaseFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.miscellaneous.KeywordRepeatFilter;
import org.apache.lucene.analysis.miscellaneous.RemoveDuplicatesTokenFilter;
import org.apache.lucene.analysis.ngram.NGramTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.th.ThaiTokenizer;
import org.apache.lucene.analysis.tr.TurkishLowerCaseFilter;
import org.pandocms.core.item.Language;

/**
 * An analyser for each language. It gives each word as it is written and as its stem, at one position and without accents. So one
 * field serves whole words, prefixes and typing errors, and a word is found from another language too.
 */
public final class Analysers {

    /** Gives every three letters in a row, so that a part of a word can be found. */
    public static final Analyzer TRIGRAMS = new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
            var source = new NGramTokenizer(3, 3);
            return new TokenStreamComponents(source, new ASCIIFoldingFilter(new LowerCaseFilter(source)));
        }
    };

    private static final int ALL_CJK =
            CJKBigramFilter.HAN | CJKBigramFilter.HIRAGANA | CJKBigramFilter.KATAKANA | CJKBigramFilter.HANGUL;
    private static final Map<String, Analyzer> BY_LANGUAGE = new ConcurrentHashMap<>();

    private Analysers() {}

    public static Analyzer of(Language language) {
        String code = Grammar.codeOf(language);
        return BY_LANGUAGE.computeIfAbsent(code, Analysers::create);
    }

    /** One spelling for letters that Unicode has two ways to write. */
    public static String normalised(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Analyzer create(String code) {
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer source = code.equals("th") ? new ThaiTokenizer() : new StandardTokenizer();
                TokenStream words = new CJKWidthFilter(source);
                words = switch (code) {
                    case "tr" -> new TurkishLowerCaseFilter(words);
                    case "el" -> new GreekLowerCaseFilter(words);
                    default -> new LowerCaseFilter(words);
                };
                // These scripts have no spaces to go by, and turn up in pages of any language.
                words = new CJKBigramFilter(new DecimalDigitFilter(words), ALL_CJK, true);
                words = Grammar.stemmed(code, new KeywordRepeatFilter(Grammar.respelled(code, words)));
                return new TokenStreamComponents(
                        source, new RemoveDuplicatesTokenFilter(new ASCIIFoldingFilter(words)));
            }
        };
    }
}
