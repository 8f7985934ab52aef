package org.pandocms.core.reads;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.item.Watcher;

/** A release that notes each look at it, found or not, in the {@link Recording} of the thread that looks. */
public final class RecordingTree implements Tree {
    private final Tree tree;

    public RecordingTree(Tree tree) {
        this.tree = tree;
    }

    private record Values(ItemId id) implements Watcher {
        @Override
        public void field(@Nullable Language language, ItemId field) {
            Recording.note(id, Key.FIELD.of(id, language, field));
        }

        @Override
        public void fieldAnywhere(ItemId field) {
            Recording.note(id, Key.FIELD_ANYWHERE.of(id, field));
        }

        @Override
        public void undefinedFields() {
            Recording.note(id, Key.UNDEFINED_FIELDS.of(id));
        }

        @Override
        public void version(Language language) {
            Recording.note(id, Key.VERSION.of(id, language.code()));
        }

        @Override
        public void versions() {
            Recording.note(id, Key.VERSIONS.of(id));
        }

        @Override
        public void everything() {
            Recording.note(Key.EVERYTHING.of(id));
        }
    }

    private record Remembered<V>(V value, Reads reads) {}

    private static StoredItem watched(StoredItem item) {
        Recording.note(Key.ITEM.of(item.id()));
        return item.watchedBy(new Values(item.id()));
    }

    /** Whoever uses a remembered value depends on all that went into it. */
    @Override
    public <K, V> Memo<K, V> memo() {
        Memo<K, Remembered<V>> values = Memo.plain();
        return (key, work) -> {
            Remembered<V> known = values.get(key, absent -> {
                Recording.Traced<V> made = Recording.of(() -> work.apply(absent));
                return new Remembered<>(made.value(), made.trace().reads().forSharing());
            });
            Recording.include(known.reads());
            return known.value();
        };
    }

    @Override
    public Optional<StoredItem> item(ItemId id) {
        Recording.note(Key.ITEM.of(id));
        return tree.item(id).map(RecordingTree::watched);
    }

    @Override
    public Optional<StoredItem> lastKnown(ItemId id) {
        Recording.note(Key.ITEM.of(id));
        return tree.lastKnown(id).map(RecordingTree::watched);
    }

    @Override
    public boolean wasEverDeleted(ItemId id) {
        Recording.note(Key.ITEM.of(id));
        return tree.wasEverDeleted(id);
    }

    @Override
    public List<Child> children(ItemId parent) {
        Recording.note(Key.CHILDREN.of(parent));
        return tree.children(parent);
    }

    @Override
    public List<StoredItem> childrenLike(ItemId parent, String name) {
        Recording.note(Key.NAME.of(parent, Names.dashedKey(name)));
        return tree.childrenLike(parent, name).stream()
                .map(RecordingTree::watched)
                .toList();
    }

    @Override
    public long revision(ItemId id) {
        Recording.note(Key.ITEM.of(id));
        Recording.note(Key.EVERYTHING.of(id));
        return tree.revision(id);
    }

    @Override
    public List<StoredItem> clonesOf(ItemId source) {
        Recording.note(Key.CLONES.of(source));
        return tree.clonesOf(source).stream().map(RecordingTree::watched).toList();
    }

    @Override
    public List<ItemId> instancesOf(ItemId template) {
        Recording.note(Key.INSTANCES.of(template));
        return tree.instancesOf(template);
    }

    @Override
    public List<ItemId> everNamed(ItemId parent, String name) {
        Recording.note(Key.NAME.of(parent, Names.dashedKey(name)));
        return tree.everNamed(parent, name);
    }

    @Override
    public List<ItemId> everFiledUnder(ItemId key) {
        Recording.note(Key.FILED.of(key));
        return tree.everFiledUnder(key);
    }

    @Override
    public void preload(Part part, Collection<ItemId> ids) {
        tree.preload(part, ids);
    }
}
