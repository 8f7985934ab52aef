package org.pandocms.core.pageediting;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layoutediting.ComponentGroup;
import org.pandocms.core.layoutediting.LayoutRefusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/**
 * Adds a component with new content of its own, or a section with copies of its content.
 *
 * @param uid for the first new component
 * @param entry a rendering or a section
 * @param datasource existing content for a rendering to show instead, or null
 */
public record InsertFromGallery(
        EditedLayout layout,
        ItemId uid,
        ItemId entry,
        @Nullable ItemId datasource,
        Spot spot) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout shown = layout.open(changes);
        ContentReader reader = shown.page.reader();
        Item chosen = reader.require(entry);
        LocalContent content = LocalContent.below(changes, shown.page);
        ComponentGroup group;
        if (chosen.is(SystemIds.GALLERY_SECTION_TEMPLATE)) {
            group = content.copiesFor(
                    Gallery.componentsOf(chosen),
                    component -> reader.find(component.datasource())
                            .filter(found -> found.ancestry().contains(entry)));
        } else if (Gallery.isRendering(chosen)) {
            Optional<ItemId> shows = datasource == null
                    ? content.createFor(shown.page, entry)
                    : Optional.of(Datasources.requireAllowed(shown.page, entry, datasource));
            group = ComponentGroup.of(entry).withDatasources(component -> shows);
        } else {
            throw new LayoutRefusal.NotA("rendering", chosen.path().toString()).exception();
        }
        Insertion.run(changes, layout, shown, group.renewed(uid), spot);
        return layout.page();
    }

    @Override
    public String event() {
        return "component:add";
    }
}
