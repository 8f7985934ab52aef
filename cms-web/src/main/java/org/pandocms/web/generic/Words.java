package org.pandocms.web.generic;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Names are all that the generic view has to go by, so it reads them as words, however they are joined. */
final class Words {
    private static final Pattern BOUNDARY =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|\\P{L}+");

    private Words() {}

    static boolean hasAny(String name, Set<String> words) {
        return BOUNDARY.splitAsStream(name).anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT)));
    }
}
