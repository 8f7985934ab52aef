package org.pandocms.it.bench;

import java.util.function.DoubleSupplier;

/** Trials that move something from one folder to another, until a leaf is read at its new path. The way back is not timed. */
record Moves(Contender store, String to) {
    /** The leaf lies somewhere in the tree. */
    DoubleSupplier ofTree(String from, String name, Leaf leaf) {
        return trial(from, name, leaf, leaf.pathBelow(to + "/" + name));
    }

    DoubleSupplier ofLeaf(String from, Leaf leaf) {
        return trial(from, leaf.name(), leaf, to + "/" + leaf.name());
    }

    private DoubleSupplier trial(String from, String name, Leaf leaf, String newPath) {
        String field = Leaf.FIELDS.get(0);
        return () -> {
            double nanos = Timing.nanosOf(() -> {
                store.move(from, name, to);
                if (!store.byPath(field).apply(newPath).equals(leaf.value(field))) {
                    throw new IllegalStateException("A wrong value was read at " + newPath);
                }
            });
            store.move(to, name, from);
            return nanos;
        };
    }
}
