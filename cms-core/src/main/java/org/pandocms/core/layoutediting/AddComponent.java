package org.pandocms.core.layoutediting;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.ContentReader;

/**
 * Puts a rendering into a placeholder.
 *
 * @param uid the new component's, which the caller chooses so that later actions can name it
 * @param datasource empty for the page itself
 */
public record AddComponent(
        LayoutTarget target,
        ItemId uid,
        String rendering,
        Position position,
        String datasource,
        Map<String, @Nullable String> parameters)
        implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        return target.edit(changes, edit -> {
            ContentReader reader = edit.item().reader();
            Composition page = edit.page();
            makeRoom(edit, page, List.of(uid));
            ItemId definition = ComponentValues.rendering(reader, rendering).id();
            String key = position.keyIn(edit, page)
                    .orElseThrow(() -> new LayoutRefusal.BadInput("placeholder", "is required").exception());
            PlaceholderSettings.of(edit.item(), page, key).requireAllowed(reader, definition);

            var entry = new LayoutElement("r");
            entry.attributes.put("uid", uid.braced());
            entry.attributes.put("id", definition.braced());
            entry.attributes.put("ph", key);
            ComponentValues.setDatasource(reader, entry, datasource);
            ComponentValues.setParameters(edit.item(), entry, parameters);
            position.put(edit, entry);
        });
    }

    static void makeRoom(LayerEdit edit, Composition page, List<ItemId> uids) {
        var taken = new HashSet<>(edit.entries().keySet());
        page.components().forEach(each -> taken.add(each.uid()));
        var identities = new HashSet<String>();
        for (ItemId uid : uids) {
            if (!taken.add(uid)) {
                throw new LayoutRefusal.UidTaken(uid).exception();
            }
            identities.add(LayoutElement.identity("r", uid.toString()));
        }
        if (edit.device().children.size() + uids.size() > LayoutElement.MAX_CHILDREN) {
            throw new LayoutRefusal.TooLarge("A layout", LayoutElement.MAX_CHILDREN, "components").exception();
        }
        // A delta may still speak of a removed component that had one of these uids.
        edit.device().children.removeIf(other -> identities.contains(other.identity()));
    }

    @Override
    public String event() {
        return "component:add";
    }
}
