package org.pandocms.core.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextDifferenceTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", "bc", " ", "\n", "<p>", "<", ">", "😀", "漢", "é")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "5")
    void thePartsMakeUpBothTexts(@ForAll("texts") String from, @ForAll("texts") String to) {
        List<TextDifference.Part> parts = TextDifference.between(from, to);

        assertThat(without(TextDifference.Fate.ADDED, parts)).isEqualTo(from);
        assertThat(without(TextDifference.Fate.REMOVED, parts)).isEqualTo(to);
    }

    @Example
    void aVeryLongStretchIsShownAsReplacedWhole() {
        assertThat(TextDifference.between("x " + "a ".repeat(400_000) + "y", "x " + "b ".repeat(400_000) + "y"))
                .extracting(TextDifference.Part::fate)
                .containsExactly(
                        TextDifference.Fate.SAME,
                        TextDifference.Fate.REMOVED,
                        TextDifference.Fate.ADDED,
                        TextDifference.Fate.SAME);
    }

    private static String without(TextDifference.Fate fate, List<TextDifference.Part> parts) {
        return parts.stream()
                .filter(part -> part.fate() != fate)
                .map(TextDifference.Part::text)
                .collect(Collectors.joining());
    }
}
