package org.pandocms.core.links;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.LinkEntry;
import org.pandocms.core.store.LinkTable;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.templates.FieldDefinition;

/** Lists the links of the draft, as far as a reader may see the items that hold them. */
public final class LinkReports {
    private static final Comparator<Link> ORDER = Comparator.comparing(Link::holder)
            .thenComparing(Link::slot)
            .thenComparing(Link::field)
            .thenComparing(Link::written);

    /**
     * One link, for people.
     *
     * @param target null if it is missing, or the reader may not see it
     */
    public record Row(
            Item holder,
            Link link,
            String fieldName,
            @Nullable Item target,
            boolean broken) {}

    private final Store store;
    private final LinkTable table;

    public LinkReports(Store store) {
        this.store = store;
        this.table = store.links();
    }

    /** What refers to an item, in every language and version. With {@code subtree}, what refers into it from outside. */
    public Listing<Row> referrers(Item target, boolean subtree, int offset, int limit) {
        Definitions definitions = target.reader().definitions();
        Set<ItemId> targets = subtree ? definitions.tree().subtree(target.id()) : Set.of(target.id());
        return page(
                target.reader(),
                Referrers.of(table, definitions, targets).stream()
                        .filter(link -> !subtree || !targets.contains(link.holder())),
                offset,
                limit);
    }

    /** What an item's own values refer to, and a clone's inherited ones, in every language and version. */
    public Listing<Row> references(Item holder, int offset, int limit) {
        Tree tree = holder.reader().definitions().tree();
        StoredItem flat = new Inherited(tree).flattened(holder.stored());
        return page(
                holder.reader(),
                flat.documents().keySet().stream().flatMap(slot -> Link.in(tree, flat, slot).stream()),
                offset,
                limit);
    }

    /** The links that lead nowhere. Older versions are left out, since nobody mends those. */
    public Listing<Row> broken(ContentReader draft, int offset, int limit) {
        Tree tree = draft.definitions().tree();
        List<LinkEntry> rows = table.toNoItem();
        tree.preload(
                Tree.Part.ITEMS,
                rows.stream().flatMap(row -> Stream.of(row.item(), row.key())).toList());
        return page(
                draft,
                Stream.concat(rows.stream().map(Link::of), toDeletedClones(draft).stream())
                        .filter(link -> isLatest(tree, link) && link.isBroken(draft.definitions())),
                offset,
                limit);
    }

    /** The same in stretches, for a list of any length. After each, it tells how many links it has looked at. */
    public void forEachBroken(ContentReader draft, IntConsumer progress, Consumer<Row> taker) {
        Tree tree = draft.definitions().tree();
        Consumer<List<Link>> list = links -> {
            tree.preload(Tree.Part.ITEMS, links.stream().map(Link::holder).toList());
            page(
                            draft,
                            links.stream().filter(link -> isLatest(tree, link) && link.isBroken(draft.definitions())),
                            0,
                            links.size())
                    .items()
                    .forEach(taker);
            progress.accept(links.size());
        };
        for (List<LinkEntry> rows : Batches.of(table.toNoItem())) {
            tree.preload(Tree.Part.ITEMS, rows.stream().map(LinkEntry::key).toList());
            list.accept(rows.stream().map(Link::of).toList());
        }
        list.accept(toDeletedClones(draft));
    }

    /** A clone may inherit a link that is whole on its source, and leads to a part of the clone that has been deleted. */
    private List<Link> toDeletedClones(ContentReader draft) {
        Snapshot now = store.head(Timeline.DRAFT).at(draft.step());
        Set<ItemId> deleted = now.past().removals().stream()
                .filter(id -> now.lastKnown(id)
                        .filter(top -> top.source() != null)
                        .map(StoredItem::parent)
                        .flatMap(now::item)
                        .filter(parent -> parent.source() != null)
                        .isPresent())
                .flatMap(id -> now.at(now.revision(id) - 1).subtree(id).stream())
                .filter(id -> now.item(id).isEmpty())
                .collect(Collectors.toSet());
        return InheritedLinks.to(
                deleted, draft.definitions(), sources -> Referrers.stored(table, draft.definitions(), sources));
    }

    /**
     * Those of some items that nothing refers to in any version, whatever anyone's rights. A path with an item's name at its
     * end counts, wherever it leads today, and so does what refers to a clone's source.
     */
    public List<Item> unlinked(List<Item> items) {
        Function<Item, Stream<ItemId>> keys = item -> Stream.concat(
                Stream.of(item.id(), Link.keyOfName(item.name())), item.stored().provenance().mergedIds().stream());
        Set<ItemId> linked = table.linked(items.stream().flatMap(keys).collect(Collectors.toSet()));
        return items.stream()
                .filter(item -> keys.apply(item).noneMatch(linked::contains))
                .filter(item -> item.source().isEmpty() || sourcesOf(item).noneMatch(this::isNamedByContent))
                .toList();
    }

    /** The same for a folder, which a field's source or a component's settings name without showing it. */
    public boolean isNamedByContent(Item item) {
        Tree tree = item.reader().definitions().tree();
        return table.to(List.of(item.id(), Link.keyOfName(item.name()))).stream()
                .map(Link::of)
                .filter(link -> !SystemFields.CLONING.contains(link.field()))
                .anyMatch(link -> link.field().equals(SystemFields.SHARED_LAYOUT)
                        || link.field().equals(SystemFields.FINAL_LAYOUT)
                        || tree.item(link.holder())
                                .filter(holder -> tree.isWithin(holder, SystemIds.CONTENT)
                                        || tree.isWithin(holder, SystemIds.SITES))
                                .isPresent());
    }

    private static Stream<Item> sourcesOf(Item clone) {
        ContentReader all = ContentReader.system(clone.reader().definitions());
        return new Inherited(all.definitions().tree())
                .sources(clone.stored()).stream().flatMap(id -> all.item(id).stream());
    }

    /** The items whose latest layouts name a rendering or a layout, whatever anyone's rights. Empty if there are too many to list. */
    public Optional<Set<ItemId>> placing(Tree draft, StoredItem definition, int limit) {
        List<LinkEntry> rows = Stream.concat(Stream.of(definition.id()), definition.provenance().mergedIds().stream())
                .flatMap(key -> Stream.of(SystemFields.SHARED_LAYOUT, SystemFields.FINAL_LAYOUT)
                        .flatMap(field -> table.some(key, field, limit).stream()))
                .toList();
        return rows.size() >= limit
                ? Optional.empty()
                : Optional.of(rows.stream()
                        .map(Link::of)
                        .filter(link -> isLatest(draft, link))
                        .map(Link::holder)
                        .collect(Collectors.toSet()));
    }

    private static boolean isLatest(Tree tree, Link link) {
        Slot slot = link.slot();
        return !slot.isVersion()
                || tree.item(link.holder())
                        .filter(item -> item.latestVersion(requireNonNull(slot.language())) == slot.version())
                        .isPresent();
    }

    private static Listing<Row> page(ContentReader reader, Stream<Link> links, int offset, int limit) {
        List<Link> all = links.toList();
        reader.definitions()
                .tree()
                .preload(Tree.Part.ITEMS, all.stream().map(Link::holder).toList());
        List<Link> readable = all.stream()
                .filter(link -> reader.item(link.holder()).isPresent()
                        && reader.access().mayReadValue(link.field(), link.slot()))
                .sorted(ORDER)
                .toList();
        return Listing.page(readable, offset, limit).map(link -> {
            Item holder = reader.require(link.holder());
            return new Row(
                    holder,
                    link,
                    FieldDefinition.nameOf(reader.definitions().tree(), holder.stored(), link.slot(), link.field()),
                    link.target(reader).orElse(null),
                    link.isBroken(reader.definitions()));
        });
    }
}
