package org.pandocms.core.query;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The direction of a step. Unlike XPath's, Sitecore's {@code following} and {@code preceding} reach only siblings. */
enum Axis {
    CHILD,
    DESCENDANT,
    DESCENDANT_OR_SELF,
    SELF,
    FOLLOWING_SIBLING,
    PARENT,
    ANCESTOR,
    ANCESTOR_OR_SELF,
    PRECEDING_SIBLING;

    static Optional<Axis> named(String name) {
        return Stream.of(values())
                .filter(axis -> axis.spelling().equalsIgnoreCase(name)
                        || axis.spelling().equalsIgnoreCase(name + "-sibling"))
                .findFirst();
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it runs against tree order. */
    boolean isReverse() {
        return this == PARENT || this == ANCESTOR || this == ANCESTOR_OR_SELF || this == PRECEDING_SIBLING;
    }
}
