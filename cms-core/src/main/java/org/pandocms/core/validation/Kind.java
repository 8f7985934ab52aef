package org.pandocms.core.validation;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of rule. */
enum Kind {
    REQUIRED,
    LENGTH,
    PATTERN,
    RANGE,
    UNIQUE,
    LINKS,
    BEFORE;

    static Optional<Kind> named(String name) {
        return Stream.of(values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** As findings spell it. */
    String word() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
