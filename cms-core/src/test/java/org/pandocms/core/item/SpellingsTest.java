package org.pandocms.core.item;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{0DE95AE4-41AB-4D01-9EB0-67441B7C2450}",
                "0DE95AE441AB4D019EB067441B7C2450",
                " 0de95ae4-41ab-4d01-9eb0-67441b7c2450\n"
            })
    void anIdIsReadInAnySpellingAndWrittenInOne(String text) {
        assertThat(ItemId.of(text)).hasToString("0de95ae4-41ab-4d01-9eb0-67441b7c2450");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1-1-1-1-1", "0de95ae4-41ab-4d01-9eb0-67441b7c245", "/content"})
    void otherTextIsNoId(String text) {
        assertThat(ItemId.parse(text)).isEmpty();
    }

    @Test
    void aListPassesOverStrayBarsAndTheZeroId() {
        assertThat(ItemId.parseList(
                        "|" + SystemIds.ROOT + "||" + ItemId.NONE.braced() + "|" + SystemIds.CONTENT.braced() + "|"))
                .containsExactly(SystemIds.ROOT, SystemIds.CONTENT);
    }

    @ParameterizedTest
    @CsvSource({
        "/Sitecore/content/Home/, /content/Home",
        "/content//Home, /content/Home",
        "/sitecore, /",
        "/content/sitecore, /content/sitecore"
    })
    void aPathMayStartWithSitecore(String text, String path) {
        assertThat(ItemPath.parse(text)).hasToString(path);
    }

    @ParameterizedTest
    @CsvSource({"EN, en", "ja-jp, ja-JP", "ZH-HANS-cn, zh-Hans-CN", "es-419, es-419"})
    void aLanguageHasOneSpelling(String text, String code) {
        assertThat(Language.of(text).code()).isEqualTo(code);
    }
}
