package org.pandocms.core.publishing;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;

/** Finds what an item needs in order to be live: its parent, its template with all its parts, languages and renderings. */
final class Prerequisites {
    private final ContentReader draft;
    private final Map<ItemId, List<ItemId>> known = new HashMap<>();

    /** The reader must see everything, since what is needed doesn't depend on who publishes. */
    Prerequisites(ContentReader draft) {
        this.draft = draft;
    }

    /** The parts of the template are the same for all its items, so they are asked for apart. */
    List<ItemId> ofTemplate(ItemId template) {
        return draft.definitions().templates().get(template).parts();
    }

    List<ItemId> ofItem(StoredItem item) {
        return known.computeIfAbsent(item.id(), id -> {
            var needed = new LinkedHashSet<ItemId>();
            Optional.ofNullable(item.parent()).ifPresent(needed::add);
            for (Language language : item.languages()) {
                draft.definitions().languages().item(language).ifPresent(needed::add);
                Layout layout =
                        Layout.of(draft.in(language).item(id).orElseThrow().atVersion(item.latestVersion(language)));
                Optional.ofNullable(layout.definition()).ifPresent(needed::add);
                layout.components().forEach(component -> needed.add(component.rendering()));
            }
            return List.copyOf(needed);
        });
    }
}
