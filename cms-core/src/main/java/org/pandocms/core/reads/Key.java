package org.pandocms.core.reads;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;

/** The things that can be read, each hashed to 64 bits. Two that collide only drop a page needlessly. */
enum Key {
    /** Whether an item is there, and its name, parent, template and marks. */
    ITEM,
    CHILDREN,
    /** One step of a path. */
    NAME,
    FIELD,
    FIELD_ANYWHERE,
    UNDEFINED_FIELDS,
    VERSION,
    VERSIONS,
    EVERYTHING,
    CLONES,
    INSTANCES,
    FILED,

    /** The timeline's step. Every release changes it. */
    STEP;

    /** Search indexes store keys, so a change to how they are made needs a new format there. */
    private final long seed = name().hashCode();

    long of(ItemId id) {
        return mix(mix(seed, id.high()), id.low());
    }

    long of(ItemId id, ItemId field) {
        return mix(mix(of(id), field.high()), field.low());
    }

    long of(ItemId id, String text) {
        return mix(of(id), text.hashCode());
    }

    long of(ItemId id, @Nullable Language language, ItemId field) {
        return mix(of(id, field), language == null ? 0 : language.code().hashCode());
    }

    private static long mix(long hash, long next) {
        long mixed = (hash ^ next) * 0x9E3779B97F4A7C15L + hash;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 31);
    }
}
