package org.pandocms.core.store;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Placement;
import org.pandocms.core.item.Provenance;
import org.pandocms.core.item.StoredItem;

/** Places an item and points to its documents, for the steps {@code [fromStep, toStep)} of one timeline. */
@Entity
@Table(name = "item")
class ItemRow {
    static final long OPEN = Long.MAX_VALUE;

    @Id
    long id;

    int timeline;

    @Column(name = "from_step")
    long fromStep;

    @Column(name = "to_step")
    long toStep;

    boolean removed;

    @Column(name = "item_id")
    byte[] itemId;

    /** All zeros for the root. */
    @Column(name = "parent_id")
    byte[] parentId;

    String name;

    @Column(name = "name_key")
    long nameKey;

    @Column(name = "sort_order")
    @Nullable
    Integer sortOrder;

    @Column(name = "template_id")
    byte[] templateId;

    /** All zeros for none. */
    @Column(name = "branch_id")
    byte[] branchId;

    @Column(name = "package_name")
    @Nullable
    String packageName;

    @Column(name = "merged_ids")
    String mergedIds;

    String documents;

    protected ItemRow() {}

    ItemRow(Timeline timeline, ItemState state) {
        StoredItem item = state.item();
        this.id = state.rowId();
        this.timeline = timeline.column();
        this.fromStep = state.since();
        this.toStep = OPEN;
        this.removed = state.removed();
        this.itemId = Columns.bytes(item.id());
        this.parentId = Columns.bytes(requireNonNullElse(item.parent(), ItemId.NONE));
        this.name = item.name();
        this.nameKey = Columns.nameKey(item.name());
        this.sortOrder = item.sortOrder();
        this.templateId = Columns.bytes(item.template());
        this.branchId = Columns.bytes(requireNonNullElse(item.provenance().branch(), ItemId.NONE));
        this.packageName = item.provenance().packageName();
        this.mergedIds = item.provenance().mergedIds().stream()
                .sorted()
                .map(ItemId::toString)
                .collect(Collectors.joining("|"));
        this.documents = Columns.pointers(item.documents());
    }

    ItemState toState(Documents source) {
        var item = new StoredItem(
                Columns.id(itemId),
                new Placement(idOrNull(parentId), name),
                Columns.id(templateId),
                new Provenance(idOrNull(branchId), packageName, Set.copyOf(ItemId.parseList(mergedIds))),
                sortOrder,
                Columns.documents(documents, source));
        return new ItemState(id, fromStep, removed, item);
    }

    private static @Nullable ItemId idOrNull(byte[] bytes) {
        ItemId id = Columns.id(bytes);
        return id.equals(ItemId.NONE) ? null : id;
    }
}
