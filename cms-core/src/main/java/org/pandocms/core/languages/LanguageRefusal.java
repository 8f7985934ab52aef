package org.pandocms.core.languages;

import java.util.List;
import java.util.stream.Collectors;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;

/** Refusals that concern the languages of an installation. */
public sealed interface LanguageRefusal extends Refusal {

    record UnknownLanguage(Language language) implements LanguageRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The language " + language + " is not under /system/Languages.";
        }
    }

    record FallbackLoop(List<Language> loop) implements LanguageRefusal {
        @Override
        public Kind kind() {
            return Kind.CONFLICT;
        }

        @Override
        public String message() {
            return "The languages would fall back in a loop: "
                    + loop.stream().map(Language::code).collect(Collectors.joining(" → ")) + ".";
        }
    }
}
