package org.pandocms.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** The tree below {@code /content} as a plain map, with the rules written out again as simply as they can be. */
record TreeModel(Map<ItemId, TreeModel.Node> nodes) {
    static final ItemId TITLE = ItemId.derivedFrom("title");
    static final TreeModel EMPTY = new TreeModel(Map.of());

    record Node(ItemId parent, String name, String title) {}

    /** Reads a tree by every kind of lookup, and fails if they disagree with each other. */
    static TreeModel of(Tree tree, List<ItemId> ids) {
        var nodes = new HashMap<ItemId, Node>();
        for (ItemId id : ids) {
            tree.item(id).ifPresent(item -> {
                nodes.put(id, new Node(item.parent(), item.name(), item.ownValue(TITLE)));
                assertThat(tree.childrenNamed(item.parent(), item.name())).containsExactly(item);
                assertThat(tree.children(item.parent())).contains(item.asChild());
            });
        }
        assertThat(tree.subtree(SystemIds.CONTENT)).hasSize(nodes.size() + 1).containsAll(nodes.keySet());
        return new TreeModel(nodes);
    }

    /** A null node deletes the item with its descendants. */
    TreeModel with(ItemId id, Node node) {
        var changed = new HashMap<>(nodes);
        if (node == null) {
            changed.keySet().removeIf(each -> ancestry(each).contains(id));
        } else {
            changed.put(id, node);
        }
        return new TreeModel(changed);
    }

    Set<ItemId> ancestry(ItemId id) {
        var line = new LinkedHashSet<ItemId>();
        ItemId next = id;
        while (line.add(next) && nodes.containsKey(next)) {
            next = nodes.get(next).parent();
        }
        return line;
    }

    boolean isValid() {
        long places = nodes.values().stream()
                .map(node -> node.parent() + node.name().toLowerCase(Locale.ROOT))
                .distinct()
                .count();
        return places == nodes.size()
                && nodes.keySet().stream().allMatch(id -> ancestry(id).contains(SystemIds.CONTENT));
    }

    /** This live tree after one item is published from a draft. */
    TreeModel publishing(ItemId id, TreeModel draft) {
        TreeModel next = with(id, draft.nodes.get(id));
        for (ItemId ancestor : draft.ancestry(id).stream()
                .skip(1)
                .takeWhile(each -> draft.nodes.containsKey(each) && !nodes.containsKey(each))
                .toList()) {
            next = next.with(ancestor, draft.nodes.get(ancestor));
        }
        return next.isValid() ? next : this;
    }
}
