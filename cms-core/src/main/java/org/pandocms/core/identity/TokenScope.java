package org.pandocms.core.identity;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a token lets its bearer do with its user's rights. Every token can read. */
public enum TokenScope {
    READ,
    WRITE,
    PUBLISH,
    /** All that the user can do, with rights and accounts too. */
    ADMIN;

    public static final Set<TokenScope> ALL = Set.of(values());

    /** As the API and the database spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<TokenScope> parse(String word) {
        return Stream.of(values())
                .filter(scope -> scope.word().equalsIgnoreCase(word.strip()))
                .findFirst();
    }
}
