package org.pandocms.core.layoutediting;

import java.util.HashMap;
import java.util.List;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layoutxml.LayoutElement;

/** Puts a group's top components into one placeholder, and the others inside them. */
public record AddGroup(LayoutTarget target, ComponentGroup group, Position position) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            Composition page = edit.page();
            String key = position.keyIn(edit, page)
                    .orElseThrow(() -> new LayoutRefusal.BadInput("placeholder", "is required").exception());
            PlaceholderSettings settings = PlaceholderSettings.of(edit.item(), page, key);
            var keys = new HashMap<ItemId, String>();
            List<LayoutElement> entries = group.entries();
            AddComponent.makeRoom(
                    edit,
                    page,
                    entries.stream().map(entry -> ItemId.of(entry.get("uid"))).toList());
            for (LayoutElement entry : entries) {
                PlaceholderKey within = PlaceholderKey.parse(entry.get("ph"));
                String ownersKey = keys.get(within.ownerUid());
                if (ownersKey == null) {
                    settings.requireAllowed(edit.item().reader(), ItemId.of(entry.get("id")));
                }
                entry.attributes.put("ph", ownersKey == null ? key : Nesting.below(ownersKey, entry.get("ph")));
                keys.put(ItemId.of(entry.get("uid")), entry.get("ph"));
            }
            if (!entries.isEmpty()) {
                position.put(edit, entries.get(0));
                List<LayoutElement> list = edit.device().children;
                list.addAll(list.indexOf(entries.get(0)) + 1, entries.subList(1, entries.size()));
            }
        });
    }
}
