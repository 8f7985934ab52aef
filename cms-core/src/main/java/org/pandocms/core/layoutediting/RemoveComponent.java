package org.pandocms.core.layoutediting;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutxml.LayoutElement;

/** Removes a component with the components inside it. Datasources stay. */
public record RemoveComponent(LayoutTarget target, ItemId uid) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            var removed = new HashSet<>(Set.of(edit.entry(uid)));
            Component container = edit.component(uid);
            Map<ItemId, LayoutElement> entries = edit.entries();
            Nesting.inside(container, container.placeholder(), edit.components())
                    .keySet()
                    .forEach(inner -> removed.add(requireNonNull(entries.get(inner))));
            edit.device().children.removeIf(removed::contains);
        });
    }

    @Override
    public String event() {
        return "component:remove";
    }
}
