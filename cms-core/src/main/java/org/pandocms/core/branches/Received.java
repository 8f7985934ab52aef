package org.pandocms.core.branches;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layoutxml.LayerEntry;

/**
 * What a linked instance has had from its branch template, kept in {@code __Branch link} of its top item. Each thing arrives
 * once, so what authors remove stays away.
 */
final class Received {
    static final List<ItemId> LAYOUT_FIELDS = List.of(SystemFields.SHARED_LAYOUT, SystemFields.FINAL_LAYOUT);

    private final Set<ItemId> keys = new TreeSet<>();

    static Received of(StoredItem root) {
        var received = new Received();
        received.keys.addAll(ItemId.parseList(root.ownText(SystemFields.BRANCH_LINK)));
        return received;
    }

    static Received everythingIn(Tree tree, List<ItemId> originals) {
        var received = new Received();
        originals.forEach(id -> received.addWithComponents(tree.require(id)));
        return received;
    }

    static boolean isLinked(StoredItem item) {
        return !item.ownText(SystemFields.BRANCH_LINK).isEmpty();
    }

    boolean has(ItemId key) {
        return keys.contains(key);
    }

    void add(ItemId key) {
        keys.add(key);
    }

    void addWithComponents(StoredItem original) {
        keys.add(original.id());
        Stream.concat(Stream.of(Slot.SHARED), original.languages().stream().map(original::latestSlot))
                .flatMap(slot -> LAYOUT_FIELDS.stream()
                        .flatMap(
                                field -> Stream.ofNullable(original.values(slot).get(field))))
                .flatMap(layer -> LayerEntry.in(layer).stream())
                .forEach(entry -> keys.add(keyOf(original, entry)));
    }

    static ItemId keyOf(StoredItem original, LayerEntry component) {
        return ItemId.derivedFrom(original.id() + " " + component.uid());
    }

    StoredItem on(StoredItem root) {
        return root.with(Slot.SHARED, SystemFields.BRANCH_LINK, ItemId.join(keys));
    }
}
