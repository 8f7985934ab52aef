package org.pandocms.core.fields;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Opening hours: 9 < 10;                       TEXT
            Say <b>hi</b>;                               RICH_TEXT
            `We&rsquo;ve moved`;                         RICH_TEXT
            <image mediaid='x' />;                       IMAGE
            <link linktype='external' />;                LINK
            <ruleset />;                                 OTHER
            {"items": []};                               OTHER
            20150924T175742Z;                            DATE
            20151399T175742Z;                            TEXT
            {0DE95AE4-41AB-4D01-9EB0-67441B7C2450}|;     LIST
            007;                                         NUMBER
            """)
    void aFieldThatNoTemplateDefinesIsGuessedFromItsValue(String value, FieldKind kind) {
        assertThat(FieldKind.guess(value)).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"tree list, LIST", "TreelistEx, LIST", "memo, MULTI_LINE", "HTML, RICH_TEXT", "Map Field, OTHER"})
    void typeNamesComeInAnyCaseAndOldSpellings(String name, FieldKind kind) {
        assertThat(FieldKind.ofType(name)).isEqualTo(kind);
    }
}
