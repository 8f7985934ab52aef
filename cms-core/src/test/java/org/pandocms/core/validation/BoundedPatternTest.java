package org.pandocms.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedPatternTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "^a(b|c)+$",
                "(?i)^AB",
                "[^)$^]$",
                "[])]",
                "[a&&[^b]]\\)",
                "\\Q)$\\E",
                "(?<=a)b(?!x)",
                "(b)\\1",
                "\\bab\\b",
                "a\\$",
                "^(?:ab){1,2}$"
            })
    void countingStepsChangesNoAnswer(String source) {
        for (String text : List.of("ab", "abb", "a)", ")$", "]", "a$", "abx", "=", "x ab y", "abab")) {
            assertThat(new BoundedPattern(source).isFoundIn(text))
                    .as(text)
                    .isEqualTo(Pattern.compile(source).matcher(text).find());
        }
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCatastrophicPatternGivesUp() {
        Map.of(
                        "(.*a){30}x",
                        "a".repeat(100),
                        "^(a|b)*$",
                        "ab".repeat(400_000),
                        "a+" + "(b*|c*)".repeat(50) + "d",
                        "aaa",
                        "(((){9999}){9999}){9999}x",
                        "a")
                .forEach((source, text) -> assertThatThrownBy(() -> new BoundedPattern(source).isFoundIn(text), source)
                        .isInstanceOf(WrongRuleException.class));
    }
}
