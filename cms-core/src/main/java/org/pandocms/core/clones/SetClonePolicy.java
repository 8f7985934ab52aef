package org.pandocms.core.clones;

import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;

/** Sets how a clone, and those below it that came with it, follow their sources. */
public record SetClonePolicy(String item, ClonePolicy policy) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return CloneSubtree.change(changes, item, clone -> {
            if (policy == ClonePolicy.MIRROR && !ClonePolicy.isMirror(clone)) {
                throw new CloneRefusal.NoLaterMirror(changes.tree().path(clone)).exception();
            }
            return policy.on(clone);
        });
    }

    @Override
    public String event() {
        return "clone:policy";
    }
}
