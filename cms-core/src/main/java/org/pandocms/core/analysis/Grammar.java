package org.pandocms.core.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ar.ArabicAnalyzer;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.ar.ArabicStemFilter;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.da.DanishAnalyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.el.GreekStemFilter;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.en.EnglishPossessiveFilter;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.es.SpanishAnalyzer;
import org.apache.lucene.analysis.fa.PersianNormalizationFilter;
import org.apache.lucene.analysis.fa.PersianStemFilter;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.it.ItalianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.nl.DutchAnalyzer;
import org.apache.lucene.analysis.no.NorwegianAnalyzer;
import org.apache.lucene.analysis.pt.PortugueseAnalyzer;
import org.apache.lucene.analysis.ru.RussianAnalyzer;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.sv.SwedishAnalyzer;
import org.apache.lucene.analysis.tr.ApostropheFilter;
import org.apache.lucene.analysis.util.ElisionFilter;
import org.pandocms.core.item.Language;

/** Which of Lucene's rules a language takes. One that has none is matched by its words as they are written. */
final class Grammar {

    /** Their stemmers go by the language's English name. */
    private static final Set<String> SNOWBALL = Set.of(
            "ca", "da", "de", "es", "et", "eu", "fi", "fr", "ga", "hi", "hu", "hy", "id", "it", "lt", "ne", "nl", "no",
            "pt", "ro", "ru", "sr", "sv", "ta", "tr");

    private static final CharArraySet ELIDED = new CharArraySet(
            List.of(
                    "c", "d", "j", "l", "m", "n", "s", "t", "qu", "jusqu", "lorsqu", "puisqu", "un", "all", "dall",
                    "dell", "nell", "sull"),
            false);

    private Grammar() {}

    static String codeOf(Language language) {
        String code = language.locale().getLanguage();
        return code.equals("nb") || code.equals("nn") ? "no" : code;
    }

    /** Takes off what is no part of the word, and evens out spellings. */
    static TokenStream respelled(String code, TokenStream words) {
        return switch (code) {
            case "en" -> new EnglishPossessiveFilter(words);
            case "fr", "it", "ca" -> new ElisionFilter(words, ELIDED);
            case "tr" -> new ApostropheFilter(words);
            case "ar" -> new ArabicNormalizationFilter(words);
            case "fa" -> new PersianNormalizationFilter(new ArabicNormalizationFilter(words));
            default -> words;
        };
    }

    static TokenStream stemmed(String code, TokenStream words) {
        return switch (code) {
            case "en" -> new PorterStemFilter(words);
            case "ar" -> new ArabicStemFilter(words);
            case "bg" -> new BulgarianStemFilter(words);
            case "cs" -> new CzechStemFilter(words);
            case "el" -> new GreekStemFilter(words);
            case "fa" -> new PersianStemFilter(words);
            case "lv" -> new LatvianStemFilter(words);
            default ->
                SNOWBALL.contains(code)
                        ? new SnowballFilter(words, Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH))
                        : words;
        };
    }

    static CharArraySet stopWords(String code) {
        return switch (code) {
            case "ar" -> ArabicAnalyzer.getDefaultStopSet();
            case "da" -> DanishAnalyzer.getDefaultStopSet();
            case "de" -> GermanAnalyzer.getDefaultStopSet();
            case "en" -> EnglishAnalyzer.getDefaultStopSet();
            case "es" -> SpanishAnalyzer.getDefaultStopSet();
            case "fr" -> FrenchAnalyzer.getDefaultStopSet();
            case "it" -> ItalianAnalyzer.getDefaultStopSet();
            case "nl" -> DutchAnalyzer.getDefaultStopSet();
            case "no" -> NorwegianAnalyzer.getDefaultStopSet();
            case "pt" -> PortugueseAnalyzer.getDefaultStopSet();
            case "ru" -> RussianAnalyzer.getDefaultStopSet();
            case "sv" -> SwedishAnalyzer.getDefaultStopSet();
            default -> CharArraySet.EMPTY_SET;
        };
    }
}
