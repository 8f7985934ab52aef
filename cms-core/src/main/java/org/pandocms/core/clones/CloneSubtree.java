package org.pandocms.core.clones;

import java.util.ArrayList;
import java.util.function.UnaryOperator;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.structure.StructureRefusal;

/** Changes a clone together with the clones below it that were made with it. */
final class CloneSubtree {
    private CloneSubtree() {}

    /** A mirror can only be changed whole. */
    static ItemId change(ChangeSet changes, String item, UnaryOperator<StoredItem> change) {
        Overlay tree = changes.tree();
        ContentReader reader = ContentReader.within(changes);
        Item top = reader.require(item);
        if (top.source().isEmpty()) {
            throw new CloneRefusal.NotAClone(top.path()).exception();
        } else if (top.isMirror() && Family.isPart(tree, top.stored())) {
            throw new StructureRefusal.Mirrored(top.path()).exception();
        }
        reader.requireInAll(Right.WRITE, top);
        Family family = Family.of(tree, top.stored());
        var changed = new ArrayList<StoredItem>();
        tree.forEach(
                Tree.Part.ITEMS_WITH_VALUES, top.isMirror() ? tree.subtree(top.id()) : reader.subtree(top.id()), id -> {
                    StoredItem clone = tree.require(id);
                    if (family.includes(clone)) {
                        changed.add(change.apply(clone));
                    }
                });
        changed.forEach(top.isMirror() ? changes::putExcused : tree::put);
        return top.id();
    }
}
