package org.pandocms.core.reads;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * Collects what the work on this thread depends on. It is bound to the thread and not to a reader, because the items in
 * templates and sites are shared by all readers of a release. Outside a recording, each note is passed over.
 */
public final class Recording {
    private static final ThreadLocal<@Nullable Recording> CURRENT = new ThreadLocal<>();

    /** A result with what it depends on. */
    public record Traced<T>(T value, Trace trace) {}

    private final KeySet keys = new KeySet();
    private final Set<Reads> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Reads> included = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Input, Optional<String>> inputs = new HashMap<>();
    private Set<ItemId> whole = Set.of();
    private long expires = Long.MAX_VALUE;

    private Recording() {}

    /** The enclosing recording learns nothing of this one, unless the work fails: then it is spoilt. */
    public static <T> Traced<T> of(Supplier<T> work) {
        Recording outer = CURRENT.get();
        var recording = new Recording();
        CURRENT.set(recording);
        try {
            T value = work.get();
            return new Traced<>(
                    value,
                    new Trace(
                            new Reads(recording.keys.sorted(), List.copyOf(recording.shared)),
                            Map.copyOf(recording.inputs),
                            recording.expires));
        } catch (RuntimeException | Error failure) {
            if (outer != null) {
                outer.expires = 0;
            }
            throw failure;
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Makes the present work depend on all that a part of it does. */
    public static void include(Trace part) {
        Recording current = CURRENT.get();
        if (current != null) {
            include(part.reads());
            current.expires = Math.min(current.expires, part.expires());
            current.inputs.putAll(part.inputs());
            // A page's address already says which page it is.
            current.inputs.remove(Input.PAGE);
        }
    }

    static void include(Reads reads) {
        Recording current = CURRENT.get();
        if (current != null && current.included.add(reads)) {
            current.keys.addAll(reads.keys);
            current.shared.addAll(reads.shared);
        }
    }

    /** Asks for an input, and notes the answer. */
    public static @Nullable String read(Input input, Input.Source source) {
        String value = source.valueOf(input);
        Recording current = CURRENT.get();
        if (current != null) {
            current.inputs.put(input, Optional.ofNullable(value));
        }
        return value;
    }

    public static void expiresAt(Instant time) {
        Recording current = CURRENT.get();
        if (current != null) {
            current.expires = Math.min(current.expires, time.toEpochMilli());
        }
    }

    /** Says that the result must not be kept. */
    public static void spoil() {
        expiresAt(Instant.EPOCH);
    }

    /** Says that the result holds for this release only. */
    public static void readsStep() {
        note(Key.STEP.of(ItemId.NONE));
    }

    /** Makes the work depend on all of an item, by one key in place of one for each value. */
    public static void whole(ItemId item) {
        Recording current = CURRENT.get();
        if (current != null) {
            current.whole = current.whole.isEmpty() ? new HashSet<>() : current.whole;
            current.whole.add(item);
            current.keys.add(Key.EVERYTHING.of(item));
        }
    }

    /** For a key that is about the values of an item. */
    static void note(ItemId item, long key) {
        Recording current = CURRENT.get();
        if (current != null && (current.whole.isEmpty() || !current.whole.contains(item))) {
            current.keys.add(key);
        }
    }

    static void note(long key) {
        Recording current = CURRENT.get();
        if (current != null) {
            current.keys.add(key);
        }
    }
}
