package org.pandocms.core.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.pandocms.core.analysis.Word;
import org.pandocms.core.item.Language;

/** Finds what was meant among the words of the best hits. So it is spelt as the site spells it, and is nothing that the user may not read. */
final class Correction {

    private Correction() {}

    /** Empty if the text has each word, or nothing like those that it lacks. */
    static String of(TypedText typed, String found, Language language) {
        List<Word> known = Word.in(found, language);
        var corrected = new StringBuilder();
        int done = 0;
        for (Word word : typed.loose()) {
            int errors = TypedText.errorsIn(word);
            if (errors == 0
                    || word.minor()
                    || known.stream()
                            .anyMatch(other -> other.stem().equals(word.stem())
                                    || (typed.isLast(word) && other.written().startsWith(word.written())))) {
                continue;
            }
            Word meant = nearest(word, errors, known).orElse(null);
            if (meant != null) {
                corrected
                        .append(typed.text(), done, word.start())
                        .append(found.substring(meant.start(), meant.end()).toLowerCase(language.locale()));
                done = word.end();
            }
        }
        return done == 0 ? "" : corrected.append(typed.text().substring(done)).toString();
    }

    /** Of those with the fewest errors the longest, since a letter is more often dropped than added. */
    private static Optional<Word> nearest(Word word, int errors, List<Word> known) {
        var spellings = new LevenshteinAutomata(word.written(), true);
        List<Word> alike = known.stream()
                .filter(other -> !other.minor()
                        && other.written().charAt(0) == word.written().charAt(0))
                .toList();
        for (int edits = 1; edits <= errors; edits++) {
            var near = new CharacterRunAutomaton(spellings.toAutomaton(edits));
            Optional<Word> found = alike.stream()
                    .filter(other -> near.run(other.written()) || near.run(other.stem()))
                    .max(Comparator.comparingInt((Word other) -> other.stem().length())
                            .thenComparing(other -> near.run(other.written())));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
