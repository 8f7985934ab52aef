package org.pandocms.core.history;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.FieldDefinition;

/** What a change set did to one item. It loads only what it is asked for. */
public final class ItemDifference implements ContentEvent.ItemChange {
    private final Change change;
    private final Tree before;
    private final Tree after;
    private final BiPredicate<ItemId, Slot> readable;

    /** With all its values, for an extension. */
    public ItemDifference(Change change, Tree before, Tree after) {
        this(change, before, after, (field, slot) -> true);
    }

    ItemDifference(Change change, Tree before, Tree after, BiPredicate<ItemId, Slot> readable) {
        this.readable = readable;
        this.change = change;
        this.before = before;
        this.after = after;
    }

    @Override
    public UUID id() {
        return change.id().uuid();
    }

    @Override
    public UUID template() {
        return change.item().template().uuid();
    }

    /** Empty unless the template has changed. */
    public Optional<ItemId> formerTemplate() {
        return Optional.ofNullable(change.before())
                .map(StoredItem::template)
                .filter(id -> !id.equals(change.item().template()));
    }

    @Override
    public Optional<String> pathBefore() {
        return Optional.ofNullable(change.before())
                .map(item -> before.path(item).toString());
    }

    @Override
    public Optional<String> pathAfter() {
        return Optional.ofNullable(change.after()).map(item -> after.path(item).toString());
    }

    public List<Slot> addedVersions() {
        return versionsOnlyIn(change.after(), change.before());
    }

    public List<Slot> removedVersions() {
        return versionsOnlyIn(change.before(), change.after());
    }

    private static List<Slot> versionsOnlyIn(@Nullable StoredItem one, @Nullable StoredItem other) {
        return one == null
                ? List.of()
                : one.documents().keySet().stream()
                        .filter(slot -> slot.isVersion()
                                && (other == null || !other.documents().containsKey(slot)))
                        .toList();
    }

    /** Without the stamps, which say no more than the change set does. */
    @Override
    public List<ContentEvent.ValueChange> values() {
        return change.values().stream()
                .filter(value ->
                        !SystemFields.STAMPS.contains(value.field()) && readable.test(value.field(), value.slot()))
                .map(value -> new ContentEvent.ValueChange(
                        FieldDefinition.nameOf(
                                after,
                                requireNonNull(value.after() != null ? change.after() : change.before()),
                                value.slot(),
                                value.field()),
                        Objects.toString(value.slot().language(), ""),
                        value.slot().version(),
                        Optional.ofNullable(value.before()),
                        Optional.ofNullable(value.after())))
                .toList();
    }
}
