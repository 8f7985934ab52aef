package org.pandocms.core.query;

import java.util.Optional;
import java.util.stream.Stream;

/** The functions that a predicate can call. */
enum Builtin {
    CONTAINS(2),
    STARTSWITH(2),
    ENDSWITH(2),
    POSITION(0),
    LAST(0),
    NOT(1),
    TRUE(0),
    FALSE(0);

    private final int arity;

    Builtin(int arity) {
        this.arity = arity;
    }

    static Optional<Builtin> named(String name) {
        return Stream.of(values())
                .filter(function -> function.name().equalsIgnoreCase(name))
                .findFirst();
    }

    int arity() {
        return arity;
    }
}
