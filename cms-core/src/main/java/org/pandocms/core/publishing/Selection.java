package org.pandocms.core.publishing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.publishing.PublishItems.Choices;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Snapshot;

/** Turns a request into the items that it means. */
final class Selection {
    private static final String OWN_CONTENT = "Data";

    private final ContentReader reader;
    private final Snapshot draft;
    private final Snapshot live;
    private final Candidates candidates;

    /** The parent of each first child in the subtrees, if it has a few more but no multitude. */
    private final Map<ItemId, ItemId> families = new HashMap<>();

    Selection(ContentReader reader, Snapshot draft, Snapshot live, Candidates candidates) {
        this.reader = reader;
        this.draft = draft;
        this.live = live;
        this.candidates = candidates;
    }

    static ItemId resolve(String reference, ContentReader reader, Tree live) {
        Tree draft = reader.definitions().tree();
        return draft.find(reference)
                .or(() -> live.find(reference))
                .or(() -> ItemId.parse(reference).flatMap(draft::lastKnown))
                .map(StoredItem::id)
                .filter(reader::mayRead)
                .orElseThrow(() -> new ItemRefusal.NotFound(reference).exception());
    }

    Set<ItemId> itemsOf(PublishItems request, Set<ItemId> unpublished, Progress progress) {
        Choices choices = request.choices();
        Set<ItemId> items = new LinkedHashSet<>();
        for (String reference : request.items()) {
            ItemId id = resolve(reference, reader, live);
            items.addAll(request.subtree() && !items.contains(id) ? subtree(id) : Set.of(id));
        }
        if (choices.everything()) {
            items.addAll(readable(draft.differingFrom(live)));
        }
        if (request.related()) {
            var search = new RelatedItems(reader, candidates, choices, progress);
            Set<ItemId> found = search.around(items);
            found.addAll(deletedParts(request.subtree() ? Set.of() : items, search.datasources()));
            items = found;
        }
        items.addAll(readable(choices.alone()));
        if (choices.clones()) {
            items.addAll(liveClonesOf(items));
            items.addAll(deletedWith(unpublished));
        }
        items.removeAll(choices.leftOut());
        items.removeAll(unpublished);
        return items;
    }

    /** The descendants in the draft, and the live children of these that have been deleted there. */
    private List<ItemId> subtree(ItemId top) {
        var ids = new LinkedHashSet<>(List.of(top));
        for (List<ItemId> level = List.of(top); !level.isEmpty(); ) {
            Map<ItemId, List<Child>> children = draft.inBulk().childrenOf(level);
            children.forEach(this::noteFamily);
            level = children.values().stream()
                    .flatMap(List::stream)
                    .map(Child::id)
                    .filter(ids::add)
                    .toList();
        }
        ids.addAll(live.below(List.copyOf(ids)).stream()
                .filter(id -> !ids.contains(id) && draft.item(id).isEmpty())
                .toList());
        return readable(ids);
    }

    private void noteFamily(ItemId parent, List<Child> children) {
        if (children.size() > 1 && children.size() <= Comparisons.STRETCH) {
            families.put(children.get(0).id(), parent);
        }
    }

    /** The parents whose children start among these items, and are all selected. It pays to load those together. */
    List<ItemId> familiesAmong(Collection<ItemId> ids) {
        return ids.stream().map(families::get).filter(Objects::nonNull).toList();
    }

    /** What has been deleted from a datasource or a page's own folder must come off with it, as a slide from a slider. */
    private List<ItemId> deletedParts(Set<ItemId> pages, Set<ItemId> datasources) {
        var holders = new LinkedHashSet<>(datasources);
        pages.forEach(page -> live.childrenNamed(page, OWN_CONTENT).forEach(folder -> holders.add(folder.id())));
        ContentReader all = candidates.asSystem(live);
        return readable(live.below(List.copyOf(holders)).stream()
                .filter(id -> draft.item(id).isEmpty() && !Layout.isPageInAnyLanguage(all.require(id)))
                .toList());
    }

    /** Clones of clones too, with the children that they have taken over. Any other that was never live is its owner's to publish. */
    Set<ItemId> liveClonesOf(Collection<ItemId> sources) {
        var found = new LinkedHashSet<ItemId>();
        for (Collection<ItemId> round = sources; !round.isEmpty(); ) {
            var next = new ArrayList<ItemId>();
            draft.forEach(
                    Tree.Part.CLONES,
                    round,
                    source -> draft.clonesOf(source).stream()
                            .filter(clone -> live.item(clone.id()).isPresent() || isNewChild(clone, found))
                            .map(StoredItem::id)
                            .filter(id -> reader.mayRead(id) && found.add(id))
                            .forEach(next::add));
            round = next;
        }
        found.addAll(deletedWith(sources));
        return found;
    }

    /** The live clones that were deleted in one step with any of these items, and the clones of those. */
    private List<ItemId> deletedWith(Collection<ItemId> sources) {
        var found = new LinkedHashSet<ItemId>();
        var byStep = new HashMap<Long, List<ItemId>>();
        draft.forEach(Tree.Part.ITEMS, sources, id -> {
            if (draft.item(id).isEmpty() && draft.revision(id) > draft.horizon()) {
                byStep.computeIfAbsent(draft.revision(id), step -> new ArrayList<>())
                        .add(id);
            }
        });
        byStep.forEach((step, deleted) -> {
            Snapshot before = draft.at(step - 1);
            for (List<ItemId> round = deleted; !round.isEmpty(); ) {
                var next = new ArrayList<ItemId>();
                before.forEach(
                        Tree.Part.CLONES,
                        round,
                        source -> before.clonesOf(source).stream()
                                .map(StoredItem::id)
                                .filter(id -> draft.item(id).isEmpty() && draft.revision(id) == step && found.add(id))
                                .forEach(next::add));
                round = next;
            }
        });
        return readable(found.stream().filter(id -> live.item(id).isPresent()).toList());
    }

    /** One that has never been live, and has come with its source into a clone that is live or goes along. */
    private boolean isNewChild(StoredItem clone, Set<ItemId> going) {
        if (live.lastKnown(clone.id()).isPresent()) {
            return false;
        }
        StoredItem parent = draft.require(requireNonNull(clone.parent()));
        boolean asSource = Optional.ofNullable(clone.source())
                .flatMap(draft::item)
                .filter(source -> Objects.equals(source.parent(), parent.source()))
                .isPresent();
        return going.contains(parent.id())
                || (asSource && (live.item(parent.id()).isPresent() || isNewChild(parent, going)));
    }

    private List<ItemId> readable(Collection<ItemId> ids) {
        if (reader.user().administrator()) {
            return List.copyOf(ids);
        }
        var found = new ArrayList<ItemId>();
        draft.forEach(Tree.Part.ITEMS, ids, id -> {
            if (reader.mayRead(id)) {
                found.add(id);
            }
        });
        return found;
    }
}
