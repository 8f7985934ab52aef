package org.pandocms.core.search;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.pandocms.core.analysis.Word;
import org.pandocms.core.item.Language;

/** Finds what was meant among the words of a hit. So it is spelt as the site spells it, and is nothing that the user may not read. */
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
                                    || other.written().startsWith(word.written()))) {
                continue;
            }
            var spellings = new LevenshteinAutomata(word.written(), true);
            Word meant = IntStream.rangeClosed(1, errors)
                    .mapToObj(edits -> new CharacterRunAutomaton(spellings.toAutomaton(edits)))
                    .flatMap(near -> Stream.concat(
                            known.stream().filter(other -> near.run(other.written())),
                            known.stream().filter(other -> near.run(other.stem()))))
                    .filter(other -> other.written().charAt(0) == word.written().charAt(0))
                    .findFirst()
                    .orElse(null);
            if (meant != null) {
                corrected
                        .append(typed.text(), done, word.start())
                        .append(found.substring(meant.start(), meant.end()).toLowerCase(language.locale()));
                done = word.end();
            }
        }
        return done == 0 ? "" : corrected.append(typed.text().substring(done)).toString();
    }
}
