package org.pandocms.core.reads;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Template;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.urls.AddressKeys;

/** The keys that read differently after one release. */
public final class ChangedKeys {
    /** Stands for a release that is too large to go through. */
    public static final ChangedKeys ALL = new ChangedKeys(null);

    private final long @Nullable [] keys;

    private ChangedKeys(long @Nullable [] keys) {
        this.keys = keys;
    }

    /** The templates are those of the release. */
    public static ChangedKeys of(List<Change> changes, Templates templates) {
        var keys = new KeySet();
        keys.add(Key.STEP.of(ItemId.NONE));
        for (Change change : changes) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            keys.add(Key.EVERYTHING.of(change.id()));
            AddressKeys.gainedIn(change).forEach(key -> keys.add(Key.FILED.of(key)));
            if (before == null
                    || after == null
                    || change.places()
                    || !before.asChild().equals(after.asChild())
                    || !before.provenance().equals(after.provenance())) {
                Stream.of(before, after).filter(Objects::nonNull).forEach(item -> addPlace(item, keys));
            } else {
                addValues(before, after, change, templates.get(after.template()), keys);
            }
        }
        return new ChangedKeys(keys.sorted());
    }

    /** Whoever read a value read the item first, so these keys stand for its values too. */
    private static void addPlace(StoredItem item, KeySet keys) {
        keys.add(Key.ITEM.of(item.id()));
        keys.add(Key.INSTANCES.of(item.template()));
        item.provenance().mergedIds().forEach(merged -> keys.add(Key.ITEM.of(merged)));
        ItemId parent = item.parent();
        if (parent != null) {
            keys.add(Key.CHILDREN.of(parent));
            keys.add(Key.NAME.of(parent, Names.dashedKey(item.name())));
        }
        ItemId source = item.source();
        if (source != null) {
            keys.add(Key.CLONES.of(source));
        }
    }

    /** Latest versions are compared whatever their numbers, so a new version changes only what it says differently. */
    private static void addValues(StoredItem before, StoredItem after, Change change, Template template, KeySet keys) {
        ItemId id = change.id();
        for (Slot slot : change.slots()) {
            Language language = slot.language();
            if (language != null && (before.latestVersion(language) == 0) != (after.latestVersion(language) == 0)) {
                keys.add(Key.VERSION.of(id, language.code()));
                keys.add(Key.VERSIONS.of(id));
            }
            boolean latest = language != null && slot.isVersion();
            FieldValues earlier = before.values(latest ? before.latestSlot(requireNonNull(language)) : slot);
            FieldValues later = after.values(latest ? after.latestSlot(requireNonNull(language)) : slot);
            if (!earlier.hints().equals(later.hints())) {
                keys.add(Key.UNDEFINED_FIELDS.of(id));
            }
            for (ItemId field : differing(earlier, later)) {
                keys.add(Key.FIELD.of(id, language, field));
                if (template.field(field).isEmpty()) {
                    keys.add(Key.UNDEFINED_FIELDS.of(id));
                }
            }
        }
        change.values().stream()
                .map(Change.Value::field)
                .filter(field -> !Objects.equals(before.ownValue(field), after.ownValue(field)))
                .forEach(field -> keys.add(Key.FIELD_ANYWHERE.of(id, field)));
    }

    private static Set<ItemId> differing(FieldValues one, FieldValues other) {
        var fields = new HashSet<>(one.values().keySet());
        fields.addAll(other.values().keySet());
        fields.removeIf(field -> Objects.equals(one.get(field), other.get(field)));
        return fields;
    }

    boolean includeAnyOf(long[] sorted) {
        if (keys == null) {
            return true;
        }
        long[] few = keys.length < sorted.length ? keys : sorted;
        long[] many = keys.length < sorted.length ? sorted : keys;
        for (long key : few) {
            if (Arrays.binarySearch(many, key) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** None for {@link #ALL}. */
    public LongStream keys() {
        return keys == null ? LongStream.empty() : Arrays.stream(keys);
    }

    public int size() {
        return keys == null ? 0 : keys.length;
    }
}
