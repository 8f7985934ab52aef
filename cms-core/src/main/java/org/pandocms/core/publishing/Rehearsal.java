package org.pandocms.core.publishing;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.approval.Bookkeeping;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.links.Link;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Change;

/** A publish that has been worked out, and not made. It serves one thread. */
public final class Rehearsal {
    private final ReleasePlan plan;
    private final ReleaseTree tree;
    private final ContentReader live;

    /**
     * A link that visitors would find dead.
     *
     * @param target a page that is not live, and does not go along
     */
    public record DeadLink(Item holder, Item target) {}

    Rehearsal(ReleasePlan plan, ReleaseTree tree, ContentReader live) {
        this.plan = plan;
        this.tree = tree;
        this.live = live;
    }

    public ReleasePlan plan() {
        return plan;
    }

    ReleaseTree tree() {
        return tree;
    }

    /** For the core's own features. They bypass rights. */
    public List<Change> changes() {
        return tree.changes();
    }

    public Publication publication() {
        return Publication.of(tree.base().step(), tree.changes(), tree.heldBack());
    }

    /** The commit that it reads, as its user may. */
    public ContentReader draft() {
        return plan.reader;
    }

    /** The first of the changes that the user may read: removals if asked for, and else the others. */
    public List<ReleasedItem> items(boolean removals, int limit) {
        return tree.changes().stream()
                .filter(change -> removals == (change.after() == null) && live.mayRead(change.id()))
                .limit(limit)
                .map(change -> ReleasedItem.of(change, live, plan.reader))
                .toList();
    }

    /** The live clones of what changes, as far as they don't go along. They keep their old values until they are published. */
    public Set<ItemId> clonesLeftBehind() {
        Set<ItemId> clones = plan.selection.liveClonesOf(
                tree.changes().stream().map(Change::id).toList());
        clones.removeAll(plan.items());
        return clones;
    }

    /** Looks at the first few of the changed items. */
    public List<DeadLink> deadLinks(int itemsToLookAt) {
        var after = new HashMap<ItemId, Boolean>();
        tree.changes().forEach(change -> after.put(change.id(), isShown(change.after())));
        var dead = new LinkedHashMap<ItemId, DeadLink>();
        tree.changes().stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .limit(itemsToLookAt)
                .forEach(item -> plan.reader
                        .item(item.id())
                        .ifPresent(holder -> item.documents().keySet().stream()
                                .flatMap(slot -> Link.in(plan.draft, item, slot).stream())
                                .filter(link -> !Bookkeeping.FIELDS.contains(link.field())
                                        && !link.field().equals(SystemFields.ORIGINATOR))
                                .flatMap(link -> link.target(plan.reader).stream())
                                .filter(target -> !after.computeIfAbsent(
                                        target.id(),
                                        id -> isShown(tree.base().item(id).orElse(null))))
                                .filter(target -> target.ancestry().contains(SystemIds.CONTENT)
                                        && Layout.isPageInAnyLanguage(target))
                                .forEach(target -> dead.putIfAbsent(target.id(), new DeadLink(holder, target)))));
        return List.copyOf(dead.values());
    }

    /** The first links, from what stays live, to the pages that come off. They are those that the draft has. */
    public List<DeadLink> lostLinks(LinkReports links, int limit) {
        Set<ItemId> removed = Set.copyOf(tree.changes().stream()
                .filter(change -> change.after() == null)
                .map(Change::id)
                .toList());
        var lost = new LinkedHashMap<List<ItemId>, DeadLink>();
        tree.changes().stream()
                .filter(change -> change.after() == null
                        && !removed.contains(requireNonNullElse(change.item().parent(), ItemId.NONE)))
                .limit(limit)
                .flatMap(change -> plan.reader.item(change.id()).stream())
                .flatMap(top -> links.referrers(top, true, 0, limit).items().stream())
                .filter(row -> !removed.contains(row.holder().id())
                        && live.item(row.holder().id()).isPresent())
                .forEach(row -> Optional.ofNullable(row.target())
                        .filter(target -> removed.contains(target.id()) && Layout.isPageInAnyLanguage(target))
                        .ifPresent(target -> lost.putIfAbsent(
                                List.of(row.holder().id(), target.id()), new DeadLink(row.holder(), target))));
        return lost.values().stream().limit(limit).toList();
    }

    private static boolean isShown(@Nullable StoredItem item) {
        return item != null && !item.languages().isEmpty();
    }
}
