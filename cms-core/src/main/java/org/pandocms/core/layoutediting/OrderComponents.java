package org.pandocms.core.layoutediting;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layoutxml.LayoutElement;

/** Puts each row of components into its order, within the places in the list that the row already has. */
public record OrderComponents(LayoutTarget target, List<List<ItemId>> rows) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            Map<ItemId, LayoutElement> entries = edit.entries();
            for (List<ItemId> row : rows) {
                List<LayoutElement> ordered =
                        row.stream().map(entries::get).filter(Objects::nonNull).toList();
                Set<LayoutElement> members = Set.copyOf(ordered);
                Iterator<LayoutElement> next = ordered.iterator();
                edit.device().children.replaceAll(entry -> members.contains(entry) ? next.next() : entry);
            }
        });
    }
}
