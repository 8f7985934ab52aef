package org.pandocms.core.query;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;

/** An item's place in the tree, as far as one run has needed to know it. {@link Nodes} makes and fills it. */
final class Node {
    /** The rank of a node that is not among its parent's listed children. */
    static final int UNLISTED = Integer.MAX_VALUE;

    final ItemId id;
    final @Nullable Node parent;
    final int depth;
    int rank = UNLISTED;

    @Nullable
    List<Node> children;

    private final @Nullable Item item;

    /** @param item null for an ancestor that the user may not read, and for the place above the root */
    Node(ItemId id, @Nullable Node parent, @Nullable Item item) {
        this.id = id;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.item = item;
    }

    boolean isReadable() {
        return item != null;
    }

    Item item() {
        return requireNonNull(item);
    }
}
