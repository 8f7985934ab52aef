package org.pandocms.core.structure;

import static org.assertj.core.api.Assertions.assertThatCode;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ItemNamesTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a", " ", ".", "/", "\n", "\u2003", "😀", "\ud83d", "[", "x".repeat(49))
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "3")
    void aProposalIsAlwaysAValidName(@ForAll("texts") String text) {
        String proposal = ItemNames.valid(text);

        assertThatCode(() -> ItemNames.requireValid(proposal)).doesNotThrowAnyException();
    }
}
