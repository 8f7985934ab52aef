package org.pandocms.core.publishing;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.publishing.Publication.HeldBack;
import org.pandocms.core.publishing.PublishItems.Choices;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;

/** Fits a plan to one release: what goes live, what comes off, and what is held back so that the result is a tree. */
final class ReleaseTree {
    private final ReleasePlan plan;
    private final Snapshot live;
    private final Comparisons known;
    private final NewerReleases newer;
    private final Choices choices;
    private final Map<ItemId, StoredItem> wanted = new LinkedHashMap<>();
    private final Set<ItemId> removals = new LinkedHashSet<>();
    private final Set<ItemId> ruledOut = new HashSet<>();
    private final Set<ItemId> neverLive = new HashSet<>();
    private final Map<ItemId, PublishRefusal> heldBack;
    private final List<Change> changes;

    /** @param today the latest draft, if the plan is of an earlier one */
    ReleaseTree(ReleasePlan plan, Snapshot live, NewerReleases newer, @Nullable Snapshot today) {
        this.plan = plan;
        this.live = live;
        this.known = plan.comparisons;
        this.newer = newer;
        this.choices = plan.request().choices();
        this.heldBack = new LinkedHashMap<>(plan.heldBack);
        known.follow(live);
        known.load(plan.items());
        plan.unpublished.forEach(this::remove);
        plan.gone.forEach(id -> {
            ruledOut.add(id);
            if (newer.of(id).isEmpty()) {
                remove(id);
            }
        });
        // Its versions come off, and it stays as the parent of whatever is live below it.
        plan.emptied.forEach(id -> known.item(id).ifPresent(now -> want(now.without(Slot::isVersion))));
        Set<ItemId> deleted = today == null ? Set.of() : deletedIn(today);
        plan.offered.forEach((id, offer) -> {
            if (deleted.contains(id)) {
                holdBack(id, new PublishRefusal.DeletedSince());
            } else {
                want(offer);
            }
        });
        this.changes = settle();
    }

    Snapshot base() {
        return live;
    }

    List<Change> changes() {
        return changes;
    }

    /** Makes the changes on a tree that stands where this one started. */
    void applyTo(Overlay tree) {
        neverLive.forEach(tree::reserve);
        tree.apply(changes);
    }

    List<HeldBack> heldBack() {
        return heldBack.entrySet().stream()
                .filter(entry -> plan.reader.mayRead(entry.getKey()))
                .map(entry -> new HeldBack(entry.getKey(), pathOf(entry.getKey()), entry.getValue()))
                .toList();
    }

    private Set<ItemId> deletedIn(Snapshot today) {
        var deleted = new HashSet<ItemId>();
        Collection<ItemId> suspects = today.past()
                .writtenSince(plan.draft.step(), plan.offered.size())
                .map(written -> (Collection<ItemId>) written)
                .orElse(plan.offered.keySet());
        today.forEach(Tree.Part.ITEMS, suspects, id -> {
            if (today.item(id).isEmpty()) {
                deleted.add(id);
            }
        });
        return deleted;
    }

    private void want(StoredItem offer) {
        ItemId id = offer.id();
        StoredItem now = known.item(id).orElse(null);
        if (now == null && known.revision(id) == 0) {
            neverLive.add(id);
        }
        Optional<Predicate<Language>> superseded = newer.of(id);
        if (superseded.isPresent()) {
            Predicate<Language> taken = superseded.get().negate().and(choices::takes);
            StoredItem result = now == null ? null : withLanguagesOf(offer, now, taken);
            if (now == null
                    || result == null
                    || !result.equals(withLanguagesOf(now, offer, language -> !choices.takes(language)))) {
                heldBack.put(id, new PublishRefusal.Superseded());
            }
            Optional.ofNullable(result).ifPresentOrElse(item -> wanted.put(id, item), () -> ruledOut.add(id));
        } else if (now != null) {
            wanted.put(
                    id,
                    choices.languages().isEmpty()
                            ? offer
                            : withLanguagesOf(now, offer, language -> !choices.takes(language)));
        } else if (!isOnlyInOtherLanguages(offer)) {
            wanted.put(id, inChosenLanguages(offer));
        }
    }

    private boolean isOnlyInOtherLanguages(StoredItem offer) {
        return !offer.languages().isEmpty() && !plan.hasChosenLanguage(offer) && plan.isPage(plan.draft, offer);
    }

    /** A new part that lacks the chosen languages goes whole, since the page shows it by fallback, as with a picture. */
    private StoredItem inChosenLanguages(StoredItem offer) {
        if (choices.languages().isEmpty() || (!plan.hasChosenLanguage(offer) && !plan.isPage(plan.draft, offer))) {
            return offer;
        }
        return offer.without(slot -> slot.language() != null && !choices.takes(slot.language()));
    }

    /** The second item, with some languages as the first has them. */
    private static StoredItem withLanguagesOf(StoredItem giver, StoredItem taker, Predicate<Language> given) {
        Predicate<Slot> moves = slot -> slot.language() != null && given.test(slot.language());
        if (giver.documents().keySet().stream().noneMatch(moves)) {
            return taker.without(moves);
        }
        var documents = new HashMap<>(taker.without(moves).documents());
        documents.putAll(giver.without(moves.negate()).documents());
        return taker.withDocuments(documents);
    }

    private void remove(ItemId id) {
        known.item(id).ifPresent(item -> {
            if (item.isPackaged()) {
                holdBack(id, new PublishRefusal.PackagedStaysLive());
            } else {
                removals.add(item.id());
            }
        });
    }

    private void holdBack(ItemId id, PublishRefusal reason) {
        heldBack.put(id, reason);
        ruledOut.add(id);
    }

    /** Holding one item back can strand another, so the release is built anew until nothing is wrong with it. */
    private List<Change> settle() {
        while (true) {
            Map<ItemId, StoredItem> going = withPrerequisites();
            var next = new Overlay(live);
            neverLive.forEach(next::reserve);
            next.apply(known.changesFor(going.values()));
            next.removeSubtrees(removals);
            List<Change> result = next.changesSinceMark();
            Map<ItemId, PublishRefusal> faults = LiveTreeCheck.faults(next, result);
            next.removedItems().stream()
                    .map(StoredItem::id)
                    .filter(going::containsKey)
                    .forEach(id -> faults.put(id, new PublishRefusal.ParentNotLive()));
            if (faults.isEmpty()) {
                return result;
            }
            faults.forEach(this::holdBack);
        }
    }

    /** Adds what the items need and isn't live. Pending edits of what is live stay in the draft. */
    private Map<ItemId, StoredItem> withPrerequisites() {
        var going = new LinkedHashMap<>(wanted);
        going.keySet().removeAll(ruledOut);
        var waiting = new ArrayDeque<>(going.values());
        var asked = new HashSet<ItemId>();
        var templates = new HashSet<ItemId>();
        while (!waiting.isEmpty()) {
            StoredItem item = waiting.remove();
            List<ItemId> ofTemplate =
                    templates.add(item.template()) ? plan.prerequisites.ofTemplate(item.template()) : List.of();
            Stream.concat(plan.prerequisites.ofItem(item).stream(), ofTemplate.stream())
                    .filter(id -> !going.containsKey(id) && asked.add(id))
                    .flatMap(id -> plan.draft.item(id).stream())
                    .filter(needed -> !going.containsKey(needed.id()) && mayBeAdded(needed))
                    .map(this::asPrerequisite)
                    .forEach(needed -> {
                        going.put(needed.id(), needed);
                        waiting.add(needed);
                    });
        }
        return going;
    }

    private boolean mayBeAdded(StoredItem needed) {
        return known.item(needed.id()).isEmpty()
                && !ruledOut.contains(needed.id())
                && !choices.leftOut().contains(needed.id())
                && newer.of(needed.id()).isEmpty()
                && plan.restrictions.blocking(needed).isEmpty()
                // Definitions go along with whatever needs them, but a parent page is its own publisher's.
                && (plan.permitted.test(needed.id())
                        || !plan.candidates
                                .asSystem(plan.draft)
                                .require(needed.id())
                                .isContent());
    }

    /** An invalid item goes live only to hold its place: without versions, and without the values that fail. */
    private StoredItem asPrerequisite(StoredItem item) {
        plan.noteDate(item);
        StoredItem publishable = inChosenLanguages(plan.restrictions.publishable(item));
        Optional<Candidates.Invalid> invalid = plan.candidates.invalid(item);
        if (invalid.isEmpty()) {
            return publishable;
        }
        heldBack.putIfAbsent(item.id(), invalid.get().reason());
        return publishable.without(Slot::isVersion).withoutFields(invalid.get().fields());
    }

    private ItemPath pathOf(ItemId id) {
        Tree tree = plan.draft.item(id).isPresent() ? plan.draft : live;
        return tree.lastPath(tree.lastKnown(id).orElseThrow());
    }
}
