package org.pandocms.core.inheritance;

import java.util.Locale;
import java.util.stream.Stream;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;

/** What a clone does when its source gains a child or a version, moves, is renamed, or changes an overridden field. */
public enum ClonePolicy {
    /** Applies all but a change of an overridden field, which leaves a notice. */
    FOLLOW,
    /** Leaves a notice for each. */
    ASK,
    /** Applies all, and so drops an override when the source changes that field. */
    OVERWRITE,
    /** Applies all, goes when the source is deleted, and can't be changed by hand. */
    MIRROR;

    public static ClonePolicy of(StoredItem clone) {
        String word = clone.values(Slot.SHARED).get(SystemFields.CLONE_POLICY);
        return word == null
                ? FOLLOW
                : Stream.of(values())
                        .filter(policy -> policy.word().equals(word))
                        .findFirst()
                        .orElse(FOLLOW);
    }

    public static boolean isMirror(StoredItem item) {
        return item.source() != null && of(item) == MIRROR;
    }

    public StoredItem on(StoredItem clone) {
        return clone.with(Slot.SHARED, SystemFields.CLONE_POLICY, this == FOLLOW ? null : word());
    }

    /** As it is stored. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
