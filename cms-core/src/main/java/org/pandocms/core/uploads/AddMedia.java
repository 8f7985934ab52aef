package org.pandocms.core.uploads;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.ItemNames;

/**
 * Creates a file's item, and the folders on the way to it. The name is numbered within the commit, so that uploads at
 * the same time can't clash.
 */
record AddMedia(
        String parent,
        List<String> folders,
        String name,
        ItemId template,
        Language language,
        Map<String, @Nullable String> fields)
        implements Action<ItemId> {

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item top = Destination.under(parent).find(changes).parent();
        if (!top.ancestry().contains(SystemIds.MEDIA_LIBRARY)) {
            throw new UploadRefusal.OutsideMediaLibrary(top.path()).exception();
        }
        ItemId folder = top.id();
        for (String each : folders) {
            folder = folderIn(folder, each, changes);
        }
        return create(folder, name, template, fields, changes);
    }

    private ItemId folderIn(ItemId above, String wanted, ChangeSet changes) {
        ContentReader reader = ContentReader.within(changes, language);
        return changes.tree().childrenNamed(above, ItemNames.valid(wanted)).stream()
                .flatMap(child -> reader.item(child.id()).stream())
                .map(Item::id)
                .findFirst()
                .orElseGet(() -> create(above, wanted, MediaTemplates.FOLDER, Map.of(), changes));
    }

    private ItemId create(
            ItemId in, String wanted, ItemId type, Map<String, @Nullable String> values, ChangeSet changes) {
        return new CreateItem(
                        in.toString(), ItemNames.free(changes.tree(), in, wanted), type.toString(), language, values)
                .applyTo(changes);
    }

    @Override
    public String event() {
        return "item:create";
    }
}
