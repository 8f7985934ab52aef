package org.pandocms.it.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** Trials that read one field of every leaf below a folder, in a new random order each time, and give the time of one read. */
record Reads(String top, List<Leaf> leaves, String field, Function<Leaf, String> expected) {
    DoubleSupplier byPath(Contender store) {
        return byPath(() -> store.byPath(field));
    }

    DoubleSupplier byPath(Supplier<Function<String, String>> session) {
        return warm(pass(leaf -> leaf.pathBelow(top), session));
    }

    double onceByPath(Contender store) {
        return pass(leaf -> leaf.pathBelow(top), () -> store.byPath(field)).getAsDouble();
    }

    DoubleSupplier byId(Contender store) {
        List<String> ids =
                leaves.stream().map(leaf -> store.idOf(leaf.pathBelow(top))).toList();
        return warm(pass(leaf -> String.valueOf(ids.get(leaf.number()).toCharArray()), () -> store.byId(field)));
    }

    /** The first of two passes wins the processor's caches back from the other store. */
    private static DoubleSupplier warm(DoubleSupplier pass) {
        return () -> Timing.inTurns(1, 1, pass).get(0).median();
    }

    /** Each key is a new string, as a request's is, so no store finds it by a hash that it worked out earlier. */
    private DoubleSupplier pass(Function<Leaf, String> key, Supplier<Function<String, String>> session) {
        var random = new Random(1);
        var order = new ArrayList<>(leaves);
        return () -> {
            Collections.shuffle(order, random);
            List<String> keys = order.stream().map(key).toList();
            var values = new ArrayList<String>(keys.size());
            double nanos = Timing.nanosOf(() -> {
                Function<String, String> read = session.get();
                keys.forEach(each -> values.add(read.apply(each)));
            });
            // This also keeps the compiler from dropping the reads.
            if (!values.equals(order.stream().map(expected).toList())) {
                throw new IllegalStateException("A wrong value of " + field + " was read below " + top);
            }
            return nanos / keys.size();
        };
    }
}
