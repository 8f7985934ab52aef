package org.pandocms.core.uploads;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.ItemNames;

/** Creates a picture's item. The name is numbered within the commit, so that uploads at the same time can't clash. */
record AddPicture(String parent, String name, ItemId template, Language language, Map<String, @Nullable String> fields)
        implements Action<ItemId> {
    static final ItemId IMAGE = ItemId.of("f1828a2c-7e5d-4bbd-98ca-320474871548");
    static final ItemId JPEG = ItemId.of("daf085e8-602e-43a6-8299-038ff171349f");

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item folder = Destination.under(parent).find(changes).parent();
        if (!folder.ancestry().contains(SystemIds.MEDIA_LIBRARY)) {
            throw new UploadRefusal.OutsideMediaLibrary(folder.path()).exception();
        }
        String free = ItemNames.free(changes.tree(), folder.id(), name);
        return new CreateItem(folder.id().toString(), free, template.toString(), language, fields).applyTo(changes);
    }

    @Override
    public String event() {
        return "item:create";
    }
}
