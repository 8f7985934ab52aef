package org.pandocms.editor.pages;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.signin.Author;
import org.primefaces.event.NodeCollapseEvent;
import org.primefaces.event.NodeExpandEvent;
import org.primefaces.model.DefaultTreeNode;
import org.primefaces.model.TreeNode;

/** The pages of one site. A branch is read when it is opened, and a long one in parts. */
@Named
@ViewScoped
public class PageTree implements Serializable {
    private static final int ROWS_AT_ONCE = 50;

    /** The type of the node that ends a branch which is not all read. Its data is the parent's row. */
    private static final String MORE = "more";

    @Inject
    Author author;

    @Inject
    PageSource source;

    private final Set<ItemId> expanded = new HashSet<>();
    private final Map<ItemId, Integer> lengths = new HashMap<>();
    private TreeNode<TreeRow> root = new DefaultTreeNode<>();
    private Language language = Language.ENGLISH;
    private List<ItemId> trail = List.of();
    private ItemId start = ItemId.NONE;
    private ItemId current = ItemId.NONE;

    /** Opens the branches down to a place, and keeps those open that were. */
    void show(Place place, boolean isOpen) {
        language = place.item().language();
        start = place.site().startItem();
        current = isOpen ? place.item().id() : ItemId.NONE;
        trail = isOpen ? place.trail().stream().map(Item::id).toList() : List.of();
        expanded.add(start);
        expanded.addAll(trail);
        refresh();
    }

    public TreeNode<TreeRow> getRoot() {
        return root;
    }

    public void refresh() {
        root = new DefaultTreeNode<>();
        author.draft(language).item(start).ifPresent(item -> add(root, item));
    }

    public void expand(NodeExpandEvent event) {
        // The event's node has lost its type, and it is one of this tree's.
        @SuppressWarnings("unchecked")
        TreeNode<TreeRow> node = (TreeNode<TreeRow>) event.getTreeNode();
        expanded.add(node.getData().id());
        node.getChildren().clear();
        author.draft(language).item(node.getData().id()).ifPresent(item -> fill(node, item));
    }

    public void collapse(NodeCollapseEvent event) {
        expanded.remove(((TreeRow) event.getTreeNode().getData()).id());
    }

    public void showMore(TreeRow parent) {
        lengths.put(parent.id(), lengths.getOrDefault(parent.id(), ROWS_AT_ONCE) + ROWS_AT_ONCE);
        refresh();
    }

    private void add(TreeNode<TreeRow> parent, Item item) {
        TreeRow row = source.row(item, item.id().equals(start), item.id().equals(current));
        TreeNode<TreeRow> node = new DefaultTreeNode<>(row, parent);
        if (expanded.contains(item.id())) {
            fill(node, item);
            node.setExpanded(node.getChildCount() > 0);
        } else if (PageSearch.leadsToPages(item)) {
            addMore(node);
        }
    }

    private void fill(TreeNode<TreeRow> node, Item parent) {
        int length = lengths.getOrDefault(parent.id(), ROWS_AT_ONCE);
        List<Item> found = source.below(parent).limit(length + 1L).toList();
        List<Item> shown = found.subList(0, Math.min(length, found.size()));
        shown.forEach(child -> add(node, child));
        // The way to the open page shows even if it is hidden, or lies further down the list.
        trail.stream()
                .filter(id -> shown.stream().noneMatch(child -> child.id().equals(id)))
                .flatMap(id -> parent.reader().item(id).stream())
                .filter(item -> item.shownParent().equals(Optional.of(parent.id()))
                        && !item.templateId().equals(SystemIds.BUCKET_FOLDER_TEMPLATE))
                .forEach(child -> add(node, child));
        if (found.size() > length) {
            addMore(node);
        }
    }

    private static void addMore(TreeNode<TreeRow> node) {
        node.getChildren().add(new DefaultTreeNode<>(MORE, node.getData(), null));
    }
}
