package org.pandocms.core.fieldtypes;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;

/** Turns links to some items into links to their counterparts, as a copy, a clone and a branch's instance need. */
public final class Repointing {
    /** These say where an item came from, which its copies share. */
    private static final Set<ItemId> HISTORY = Set.of(SystemFields.ORIGINATOR);

    private final Tree tree;
    private final Function<ItemId, Optional<ItemId>> counterpart;

    /** @param counterpart empty for an item whose links stay as they are */
    public Repointing(Tree tree, Function<ItemId, Optional<ItemId>> counterpart) {
        this.tree = tree;
        this.counterpart = counterpart;
    }

    public StoredItem in(StoredItem item) {
        return item.withEachValue(this::in);
    }

    /** A link by path becomes one by id. One that starts with {@code local:} needs no change. */
    public String in(ItemId field, String raw) {
        if (raw.isEmpty() || HISTORY.contains(field)) {
            return raw;
        }
        return FieldTypes.of(tree, field)
                .replaceLinks(
                        raw,
                        link -> ItemId.parse(link)
                                .or(() -> tree.find(link).map(StoredItem::id))
                                .flatMap(counterpart)
                                .map(ItemId::braced)
                                .orElse(link));
    }
}
