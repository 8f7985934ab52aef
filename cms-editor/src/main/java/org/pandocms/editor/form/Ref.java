package org.pandocms.editor.form;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.texts.Texts;

/** Names an item. */
public record Ref(String id, String label, String path) {

    public static Ref of(Item item) {
        return new Ref(item.id().toString(), Texts.labelOf(item), item.path().toString());
    }

    static @Nullable Ref find(Item from, Optional<ItemId> id) {
        return id.flatMap(from.reader()::item).map(Ref::of).orElse(null);
    }
}
