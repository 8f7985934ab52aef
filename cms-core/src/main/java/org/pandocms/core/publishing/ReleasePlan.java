package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.publishing.Publication.HeldBack;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;

/** Works out one release from one commit: what goes live, what comes off, and what is held back so that it is a tree. */
public final class ReleasePlan {
    private final ContentReader reader;
    private final Tree draft;
    private final Snapshot live;
    private final Access access;
    private final Restrictions restrictions;
    private final Candidates candidates;
    private final Prerequisites prerequisites;
    private final Map<ItemId, StoredItem> wanted = new LinkedHashMap<>();
    private final Set<ItemId> removals = new LinkedHashSet<>();
    private final Map<ItemId, PublishRefusal> heldBack = new LinkedHashMap<>();

    ReleasePlan(Readers readers, Snapshot draft, Snapshot live, User user, Instant now) {
        this.reader = readers.at(draft, user, Language.ENGLISH);
        this.draft = draft;
        this.live = live;
        this.access = readers.access(user);
        this.restrictions = new Restrictions(reader.definitions(), now);
        this.candidates = new Candidates(reader.definitions(), restrictions, reader::mayRead);
        this.prerequisites = new Prerequisites(reader.definitions(), candidates);
    }

    /** The changes to the live tree. */
    List<Change> changesFor(PublishItems request) {
        request.unpublish().forEach(reference -> remove(resolve(reference)));
        Set<ItemId> items = new LinkedHashSet<>();
        for (String reference : request.items()) {
            ItemId id = resolve(reference);
            items.addAll(request.subtree() && !items.contains(id) ? subtree(id) : Set.of(id));
        }
        (request.related() ? RelatedItems.around(items, reader, candidates) : items).forEach(this::want);
        while (true) {
            // Holding one item back can strand another, so the release is built anew until nothing is wrong with it.
            Map<ItemId, StoredItem> going = withPrerequisites();
            var next = new Overlay(live);
            going.values().forEach(next::put);
            removals.forEach(next::removeSubtree);
            Map<ItemId, PublishRefusal> faults = LiveTreeCheck.faults(next);
            going.keySet().stream()
                    .filter(id -> next.item(id).isEmpty())
                    .forEach(id -> faults.put(id, new PublishRefusal.ParentNotLive()));
            if (faults.isEmpty()) {
                return next.changes();
            }
            heldBack.putAll(faults);
        }
    }

    List<HeldBack> heldBack() {
        return heldBack.entrySet().stream()
                .filter(entry -> access.allows(Right.READ, entry.getKey()))
                .map(entry -> new HeldBack(entry.getKey(), pathOf(entry.getKey()), entry.getValue()))
                .toList();
    }

    private ItemId resolve(String reference) {
        return draft.find(reference)
                .or(() -> live.find(reference))
                .or(() -> ItemId.parse(reference).flatMap(draft::lastKnown))
                .map(StoredItem::id)
                .filter(id -> access.allows(Right.READ, id))
                .orElseThrow(() -> new ItemRefusal.NotFound(reference).exception());
    }

    /** The descendants in the draft, and the live children of these that have been deleted there. */
    private Set<ItemId> subtree(ItemId top) {
        Set<ItemId> ids = draft.subtree(top);
        List<ItemId> deleted = ids.stream()
                .filter(id -> live.item(id).isPresent())
                .flatMap(id -> live.children(id).stream().map(Child::id))
                .filter(id -> draft.item(id).isEmpty())
                .toList();
        ids.addAll(deleted);
        ids.removeIf(id -> !access.allows(Right.READ, id));
        return ids;
    }

    private void want(ItemId id) {
        StoredItem item = draft.item(id).orElse(null);
        if (item == null || removals.contains(id)) {
            remove(id);
            return;
        }
        Optional<StoredItem> blocking = restrictions.blocking(item);
        StoredItem publishable = restrictions.publishable(item);
        if (blocking.isPresent()) {
            heldBack.put(id, new PublishRefusal.NotPublishable(draft.path(blocking.get())));
            remove(id);
        } else if (publishable.languages().isEmpty() && !item.languages().isEmpty()) {
            heldBack.put(id, new PublishRefusal.NoPublishableVersion());
            // Its versions come off, and it stays as the parent of whatever is live below it.
            live.item(id).ifPresent(current -> wanted.put(id, current.without(Slot::isVersion)));
        } else {
            candidates
                    .invalid(item)
                    .ifPresentOrElse(invalid -> heldBack.put(id, invalid.reason()), () -> wanted.put(id, publishable));
        }
    }

    private void remove(ItemId id) {
        live.item(id).ifPresent(item -> {
            if (item.isPackaged()) {
                heldBack.put(id, new PublishRefusal.PackagedStaysLive());
            } else {
                removals.add(item.id());
            }
        });
    }

    /** Adds what the items need and isn't live. Pending edits of what is live stay in the draft. */
    private Map<ItemId, StoredItem> withPrerequisites() {
        var going = new LinkedHashMap<>(wanted);
        going.keySet().removeIf(this::isRuledOut);
        var waiting = new ArrayDeque<>(going.values());
        var asked = new HashSet<ItemId>();
        var templates = new HashSet<ItemId>();
        while (!waiting.isEmpty()) {
            StoredItem item = waiting.remove();
            List<ItemId> ofTemplate =
                    templates.add(item.template()) ? prerequisites.ofTemplate(item.template()) : List.of();
            Stream.concat(prerequisites.ofItem(item).stream(), ofTemplate.stream())
                    .filter(asked::add)
                    .flatMap(id -> draft.item(id).stream())
                    .filter(needed -> !going.containsKey(needed.id())
                            && live.item(needed.id()).isEmpty())
                    .filter(needed -> !isRuledOut(needed.id())
                            && restrictions.blocking(needed).isEmpty())
                    .map(this::asPrerequisite)
                    .forEach(needed -> {
                        going.put(needed.id(), needed);
                        waiting.add(needed);
                    });
        }
        return going;
    }

    /** An invalid item goes live only to hold its place: without versions, and without the values that fail. */
    private StoredItem asPrerequisite(StoredItem item) {
        StoredItem publishable = restrictions.publishable(item);
        Optional<Candidates.Invalid> invalid = candidates.invalid(item);
        if (invalid.isEmpty()) {
            return publishable;
        }
        heldBack.putIfAbsent(item.id(), invalid.get().reason());
        return publishable.without(Slot::isVersion).withoutFields(invalid.get().fields());
    }

    private boolean isRuledOut(ItemId id) {
        PublishRefusal reason = heldBack.get(id);
        return reason != null
                && !(reason instanceof PublishRefusal.NoPublishableVersion)
                && !(reason instanceof PublishRefusal.FailsValidation);
    }

    private ItemPath pathOf(ItemId id) {
        Tree tree = draft.item(id).isPresent() ? draft : live;
        return tree.path(tree.require(id));
    }
}
