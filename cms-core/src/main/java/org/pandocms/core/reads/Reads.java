package org.pandocms.core.reads;

import com.github.benmanes.caffeine.cache.Interner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The keys that one piece of work read. Those of what all pages share, such as a template, are kept once. */
public final class Reads {
    private static final Interner<Reads> SHARED = Interner.newWeakInterner();

    final long[] keys;
    final List<Reads> shared;
    private final int hash;

    Reads(long[] keys, List<Reads> shared) {
        this.keys = keys;
        this.shared = shared;
        this.hash = Arrays.hashCode(keys);
    }

    /** Each release works out its templates anew. Pages from many releases then still hold one copy of their keys. */
    Reads forSharing() {
        if (keys.length == 0) {
            return this;
        }
        var parts = new ArrayList<>(shared);
        parts.add(SHARED.intern(new Reads(keys, List.of())));
        return new Reads(new long[0], List.copyOf(parts));
    }

    /** Without the shared ones. */
    public LongStream keys() {
        return Arrays.stream(keys);
    }

    public List<Reads> shared() {
        return shared;
    }

    public boolean areTouchedBy(ChangedKeys changed) {
        return changed.includeAnyOf(keys) || shared.stream().anyMatch(part -> changed.includeAnyOf(part.keys));
    }

    /** Roughly, and without the shared keys. */
    public int bytes() {
        return 64 + 8 * (keys.length + shared.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reads that && Arrays.equals(keys, that.keys) && shared.equals(that.shared);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
