package org.pandocms.core.search;

import java.util.List;
import java.util.regex.Pattern;
import org.pandocms.core.analysis.Word;
import org.pandocms.core.item.Language;

/**
 * What was typed into a search box. Words between quotation marks are a phrase, and one that ends in a star is a beginning. All other
 * signs only part words, so no text is an error.
 */
record TypedText(String text, List<Word> words, List<List<Word>> phrases, List<Word> loose) {

    /** Words past these are passed over. */
    static final int MAX_WORDS = 32;

    private static final Pattern PHRASE = Pattern.compile("[\"“„«»][^\"“”„«»]*[\"“”«»]");

    static TypedText of(String text, Language language) {
        List<Word> words = Word.in(text, language).stream().limit(MAX_WORDS).toList();
        List<List<Word>> phrases = PHRASE.matcher(text)
                .results()
                .map(quoted -> words.stream()
                        .filter(word -> quoted.start() < word.start() && word.end() < quoted.end())
                        .toList())
                .filter(phrase -> !phrase.isEmpty())
                .toList();
        return new TypedText(
                text,
                words,
                phrases,
                words.stream()
                        .filter(word -> phrases.stream().noneMatch(phrase -> phrase.contains(word)))
                        .toList());
    }

    boolean hasStar(Word word) {
        return text.startsWith("*", word.end());
    }

    boolean isLast(Word word) {
        return word.equals(words.get(words.size() - 1));
    }

    /** How many typing errors a word may have. A number or a code with one wrong sign is another. */
    static int errorsIn(Word word) {
        int length = word.written().length();
        if (length < 4 || length > 30 || !word.written().codePoints().allMatch(Character::isLetter)) {
            return 0;
        }
        return length < 8 ? 1 : 2;
    }
}
