package org.pandocms.core.branches;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Overlay;

/** Links an instance to its branch template, or ends the link. A new link offers all that the instance lacks. */
public record LinkInstance(String item, boolean linked) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item top = ContentReader.within(changes).require(item);
        Overlay tree = changes.tree();
        if (!linked) {
            tree.put(top.stored().withoutFields(Set.of(SystemFields.BRANCH_LINK)));
        } else if (!Received.isLinked(top.stored())) {
            StoredItem original = Instance.originalOf(tree, top.stored())
                    .filter(found -> tree.item(requireNonNullElse(found.parent(), ItemId.NONE))
                            .filter(Instance::isBranch)
                            .isPresent())
                    .orElseThrow(() -> new BranchRefusal.NotAnInstance(top.path()).exception());
            var received = new Received();
            received.add(original.id());
            tree.put(received.on(top.stored()));
        }
        return top.id();
    }

    @Override
    public String event() {
        return "branch:link";
    }
}
