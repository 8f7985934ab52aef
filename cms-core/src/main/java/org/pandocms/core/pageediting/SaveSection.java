package org.pandocms.core.pageediting;

import java.util.List;
import java.util.Map;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.ComponentGroup;
import org.pandocms.core.layoutediting.LayoutRefusal;

/** Saves some components of a page to its site's gallery, with all inside them and copies of the page's own content. */
public record SaveSection(EditedLayout layout, List<ItemId> uids, String name) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        ShownLayout shown = layout.open(changes);
        List<Component> chosen = uids.stream().distinct().map(shown::own).toList();
        List<Component> inside = chosen.stream()
                .flatMap(each -> shown.arrangement.inside(each).stream())
                .toList();
        List<Component> tops =
                chosen.stream().filter(each -> !inside.contains(each)).toList();
        if (tops.isEmpty()) {
            throw new LayoutRefusal.BadInput("section", "has no components").exception();
        }
        ItemId parent = Gallery.siteFolderOf(shown.page)
                .orElseThrow(() ->
                        new LayoutRefusal.NotA("site for", shown.page.path().toString()).exception());
        for (String folder : Gallery.SECTIONS) {
            parent = LocalContent.folder(changes, parent, folder, layout.language());
        }
        ItemId section = new CreateItem(
                        parent.toString(),
                        name,
                        SystemIds.GALLERY_SECTION_TEMPLATE.toString(),
                        layout.language(),
                        Map.of())
                .applyTo(changes);
        ComponentGroup group = new LocalContent(changes, layout.language(), () -> section)
                .copiesFor(ComponentGroup.of(shown.page, shown.arrangement, tops), shown);
        return new SaveFields(
                        section,
                        layout.language(),
                        0,
                        Map.of(SystemFields.SECTION_COMPONENTS.toString(), group.toXml()),
                        null)
                .applyTo(changes);
    }

    @Override
    public String event() {
        return "section:save";
    }
}
