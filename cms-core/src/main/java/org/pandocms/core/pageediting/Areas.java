package org.pandocms.core.pageediting;

import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.PlaceholderKey;
import org.pandocms.core.layoutediting.PlaceholderSettings;
import org.pandocms.core.layoutediting.Position;
import org.pandocms.core.reading.Item;

/** What holds for the placeholders that a page shows. */
public final class Areas {
    private Areas() {}

    public static PlaceholderSettings settingsOf(
            Item page, Composition composition, Arrangement arrangement, Area area) {
        return PlaceholderSettings.of(page, composition, keyOf(page, composition, arrangement, area));
    }

    /** The key of the components that are there, so that an imported layout keeps its spelling; else a dynamic one. */
    static String keyOf(Item page, Composition composition, Arrangement arrangement, Area area) {
        return composition.components().stream()
                .filter(each ->
                        each.design() == null && arrangement.areaOf(each).equals(area))
                .map(Component::placeholder)
                .filter(key -> !key.isEmpty() && !namesAnother(key, area))
                .findFirst()
                .or(() -> new Position(area.name(), area.owner(), area.owner() == null ? 0 : area.repeat(), null, null)
                        .keyOn(page, composition))
                .orElseThrow();
    }

    /** As does the key of a component whose container has gone. */
    private static boolean namesAnother(String key, Area area) {
        ItemId named = PlaceholderKey.parse(key).ownerUid();
        return named != null && !named.equals(area.owner());
    }
}
