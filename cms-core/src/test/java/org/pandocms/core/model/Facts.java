package org.pandocms.core.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Compares two large maps, and names only what differs. */
final class Facts {
    private Facts() {}

    static <K> void assertSame(Map<K, ?> expected, Map<K, ?> actual) {
        List<String> differences = Stream.concat(expected.keySet().stream(), actual.keySet().stream())
                .filter(key -> !Objects.equals(expected.get(key), actual.get(key)))
                .distinct()
                .limit(8)
                .map(key -> key + "\n    should be " + expected.get(key) + "\n    but is    " + actual.get(key))
                .toList();
        if (!differences.isEmpty()) {
            throw new AssertionError(String.join("\n", differences));
        }
    }
}
