package org.pandocms.editor.form;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.texts.Texts;

/** Names an item. */
public record Ref(String id, String label, String path) {

    public static Ref of(Item item) {
        return new Ref(item.id().toString(), labelOf(item), item.path().toString());
    }

    /** The top folders have names in lower case, and one has none. */
    public static String labelOf(Item item) {
        String shown = item.displayName();
        if (item.parentId() == null) {
            return Texts.of("content.root");
        }
        return SystemIds.ROOT.equals(item.parentId())
                ? shown.substring(0, 1).toUpperCase(Locale.ROOT) + shown.substring(1)
                : shown;
    }

    static @Nullable Ref find(Item from, Optional<ItemId> id) {
        return id.flatMap(from.reader()::item).map(Ref::of).orElse(null);
    }
}
