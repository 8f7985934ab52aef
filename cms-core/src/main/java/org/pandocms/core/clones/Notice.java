package org.pandocms.core.clones;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;

/**
 * A change of its source that a clone has not taken. Clones keep their notices in {@code __Clone notices}, one to a line.
 *
 * @param subject the new child, or the field. {@link ItemId#NONE} for other kinds, and for "all children that are missing"
 * @param language of the version or the value, or null
 */
public record Notice(What what, ItemId subject, @Nullable Language language) {
    /** Past this, new children share one notice. */
    private static final int MAX_NOTICES = 1_000;

    public enum What {
        CHILD,
        VERSION,
        MOVE,
        RENAME,
        FIELD
    }

    static Notice of(What what) {
        return new Notice(what, ItemId.NONE, null);
    }

    /** As in {@code move}, {@code version:da} or {@code field:ID:en}. It is the stored form too. */
    public String key() {
        return what.name().toLowerCase(Locale.ROOT)
                + (subject.equals(ItemId.NONE) ? "" : ":" + subject)
                + (language == null ? "" : ":" + language);
    }

    static List<Notice> on(StoredItem clone) {
        return keysOn(clone).stream().flatMap(key -> parse(key).stream()).toList();
    }

    private static Optional<Notice> parse(String key) {
        List<String> parts = List.of(key.split(":", -1));
        ItemId subject = parts.stream()
                .flatMap(part -> ItemId.parse(part).stream())
                .findFirst()
                .orElse(ItemId.NONE);
        Language language = parts.stream()
                .skip(1)
                .flatMap(part -> Language.parse(part).stream())
                .findFirst()
                .orElse(null);
        return Stream.of(What.values())
                .map(what -> new Notice(what, subject, language))
                .filter(notice -> notice.key().equals(key))
                .findFirst();
    }

    StoredItem addedTo(StoredItem clone) {
        Set<String> keys = keysOn(clone);
        keys.add(
                what == What.CHILD && keys.size() >= MAX_NOTICES
                        ? of(What.CHILD).key()
                        : key());
        return with(clone, keys);
    }

    StoredItem removedFrom(StoredItem clone) {
        Set<String> keys = keysOn(clone);
        keys.remove(key());
        return with(clone, keys);
    }

    boolean isOn(StoredItem clone) {
        return keysOn(clone).contains(key());
    }

    private static Set<String> keysOn(StoredItem clone) {
        return clone.ownText(SystemFields.CLONE_NOTICES).lines().collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static StoredItem with(StoredItem clone, Set<String> keys) {
        return clone.with(Slot.SHARED, SystemFields.CLONE_NOTICES, keys.isEmpty() ? null : String.join("\n", keys));
    }
}
