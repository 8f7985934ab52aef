package org.pandocms.core.pageediting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.ComponentGroup;

/**
 * Copies a component with all inside it, on its page or to another. The copy gets its own copy of the page's content.
 *
 * @param copy the new component's uid
 * @param spot null for just after the original, on its own page
 * @param cut whether the original is removed
 */
public record CopyComponent(
        EditedLayout from,
        ItemId uid,
        EditedLayout to,
        ItemId copy,
        @Nullable Spot spot,
        boolean cut) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout source = from.open(changes);
        ShownLayout target = to.open(changes);
        Component original = source.own(uid);
        ComponentGroup group = ComponentGroup.of(source.page, source.arrangement, List.of(original));
        if (!cut || !from.page().equals(to.page())) {
            group = LocalContent.below(changes, target.page).copiesFor(group, source);
        } else if (spot != null) {
            source.requireOutside(original, spot.area());
        }
        Insertion.run(changes, to, target, group.renewed(copy), spot == null ? target.after(original) : spot);
        if (cut) {
            new DropComponent(from, uid).applyTo(changes);
        }
        return to.page();
    }

    @Override
    public String event() {
        return "component:copy";
    }
}
