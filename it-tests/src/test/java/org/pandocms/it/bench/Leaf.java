package org.pandocms.it.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One item of the tree that both stores hold: folders of 100 items, each with 10 short strings. */
record Leaf(int number) {
    static final int PER_FOLDER = 100;
    static final List<String> FIELDS =
            IntStream.range(0, 10).mapToObj(field -> "field" + field).toList();

    static List<Leaf> first(int count) {
        return IntStream.range(0, count).mapToObj(Leaf::new).toList();
    }

    boolean opensFolder() {
        return number % PER_FOLDER == 0;
    }

    String folder() {
        return "folder" + number / PER_FOLDER;
    }

    String name() {
        return "item" + number;
    }

    String pathBelow(String top) {
        return top + "/" + folder() + "/" + name();
    }

    String value(String field) {
        return field + " of " + number;
    }

    Map<String, String> values() {
        var values = new LinkedHashMap<String, String>();
        FIELDS.forEach(field -> values.put(field, value(field)));
        return values;
    }
}
