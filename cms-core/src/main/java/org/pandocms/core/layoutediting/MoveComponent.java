package org.pandocms.core.layoutediting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layoutxml.LayoutElement;

/** Moves a component within its placeholder or to another, with the components inside it. */
public record MoveComponent(LayoutTarget target, ItemId uid, Position position) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            LayoutElement entry = edit.entry(uid);
            Composition page = edit.page();
            String key = position.keyIn(edit, page)
                    .orElseThrow(() ->
                            new LayoutRefusal.BadInput("position", "needs a placeholder or a neighbour").exception());
            PlaceholderSettings settings = PlaceholderSettings.of(edit.item(), page, key);
            settings.requireEditable();
            PlaceholderKey from = PlaceholderKey.parse(entry.get("ph"));
            if (!from.equals(PlaceholderKey.parse(key))) {
                settings.requireAllowed(edit.item().reader(), ItemId.of(entry.get("id")));
                changeKeys(edit, key);
            } else if (position.neighbour().isEmpty() && isLastIn(from, edit)) {
                return;
            }
            position.put(edit, entry);
        });
    }

    /** Whether the keys say that a placeholder lies inside a component, which must be among these. */
    public static boolean wouldLoop(ItemId uid, String key, List<Component> components) {
        Component moved = components.stream()
                .filter(each -> each.uid().equals(uid))
                .findFirst()
                .orElseThrow();
        // A component in the new place would lie inside the moved one exactly if that place does.
        var probe = new Component(ItemId.random(), ItemId.NONE, key, "", Map.of());
        var probed = new ArrayList<>(components);
        probed.add(probe);
        return Nesting.inside(moved, key, probed).containsKey(probe.uid());
    }

    private void changeKeys(LayerEdit edit, String key) {
        List<Component> components = edit.components();
        if (wouldLoop(uid, key, components)) {
            throw new LayoutRefusal.IntoItself(uid).exception();
        }
        Map<ItemId, String> inside = Nesting.inside(edit.component(uid), key, components);
        inside.put(uid, key);
        Map<ItemId, LayoutElement> entries = edit.entries();
        inside.forEach(
                (each, newKey) -> requireNonNull(entries.get(each)).attributes.put("ph", newKey));
    }

    private boolean isLastIn(PlaceholderKey key, LayerEdit edit) {
        return edit.components().stream()
                .dropWhile(each -> !each.uid().equals(uid))
                .skip(1)
                .noneMatch(each -> PlaceholderKey.parse(each.placeholder()).equals(key));
    }

    @Override
    public String event() {
        return "component:move";
    }
}
