package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Snapshot;

/**
 * What one commit offers for one request. Working that out is most of a publish, and needs no lock: {@link ReleaseTree} fits
 * it to whatever is live when its turn has come.
 */
public final class ReleasePlan {
    final Snapshot draft;
    final ContentReader reader;
    final Restrictions restrictions;
    final Candidates candidates;
    final Prerequisites prerequisites;
    final Selection selection;
    final Comparisons comparisons;

    /** What may be live of each item, in all languages. */
    final Map<ItemId, StoredItem> offered = new LinkedHashMap<>();

    /** The items that have no version to offer in the chosen languages. */
    final Set<ItemId> emptied = new LinkedHashSet<>();

    /** Those that are deleted or restricted. */
    final Set<ItemId> gone = new LinkedHashSet<>();

    final Set<ItemId> unpublished = new LinkedHashSet<>();
    final Map<ItemId, PublishRefusal> heldBack = new LinkedHashMap<>();

    final Predicate<ItemId> permitted;

    private final PublishItems request;
    private final long commit;
    private final Set<ItemId> items;
    private final Map<ItemId, DueDate> dates = new LinkedHashMap<>();

    ReleasePlan(
            ContentReader reader,
            Snapshot draft,
            Snapshot live,
            boolean byRights,
            PublishItems request,
            @Nullable Instant now,
            Progress progress) {
        this.draft = draft;
        this.request = request;
        this.commit = draft.equals(live) ? Terms.LIVE_ITSELF : draft.step();
        this.reader = reader;
        this.permitted = byRights ? new PublishRights(reader, live, request.choices())::allow : id -> true;
        this.restrictions = new Restrictions(draft, reader.definitions().templates(), now);
        this.candidates = new Candidates(reader.definitions(), restrictions, reader::mayRead, request.choices()::takes);
        this.prerequisites = new Prerequisites(reader.definitions(), candidates);
        this.selection = new Selection(reader, draft, live, candidates);

        this.comparisons = new Comparisons(live);
        progress.report("Finding items", 0, 0);
        request.choices().languages().forEach(reader.definitions().languages()::require);
        request.unpublish().forEach(reference -> unpublished.add(Selection.resolve(reference, reader, live)));
        this.items = selection.itemsOf(request, unpublished, progress);
        comparisons.loadBelow(selection.familiesAmong(items));
        comparisons.load(items);
        leaveOutForbidden();
        var done = new AtomicInteger();
        for (List<ItemId> some : Batches.of(items, Comparisons.STRETCH)) {
            draft.inBulk().preloadBelow(selection.familiesAmong(some));
            draft.preload(Tree.Part.ITEMS, some);
            draft.inBulk()
                    .preloadDocuments(some.stream()
                            .flatMap(id -> draft.item(id).stream())
                            .flatMap(item -> item.documents().values().stream())
                            .toList());
            draft.forEach(Tree.Part.ITEMS_WITH_VALUES, some, id -> {
                progress.report("Checking items", done.getAndIncrement(), items.size());
                draft.item(id).ifPresentOrElse(this::judge, () -> judgeDeleted(id, live));
            });
            if (request.choices().languages().isEmpty()) {
                // Most go live just as they are offered, and their values are at hand now.
                comparisons.changesFor(some.stream()
                        .flatMap(id -> Stream.ofNullable(offered.get(id)))
                        .toList());
            }
        }
    }

    /** Those that the user may not publish are named only if they are behind, and if they were not just swept up with everything. */
    private void leaveOutForbidden() {
        if (reader.user().administrator()) {
            return;
        }
        draft.forEach(Tree.Part.ITEMS, List.copyOf(items), id -> {
            if (!permitted.test(id)) {
                items.remove(id);
                if (!request.choices().everything()
                        && !draft.item(id).map(restrictions::publishable).equals(comparisons.item(id))) {
                    heldBack.put(id, new PublishRefusal.NoRight());
                }
            }
        });
    }

    public PublishItems request() {
        return request;
    }

    /** The step of the draft that it reads, or {@link Terms#LIVE_ITSELF}. */
    public long commit() {
        return commit;
    }

    /** The items that the request means to publish, whether or not they may go. */
    public Set<ItemId> items() {
        return Collections.unmodifiableSet(items);
    }

    /** Whether it has judged the item's dates. It has not if the item only comes off with an ancestor. */
    public boolean covers(ItemId id) {
        return items.contains(id) || dates.containsKey(id);
    }

    public Set<ItemId> unpublished() {
        return Collections.unmodifiableSet(unpublished);
    }

    /** When the dates of these items will next make a difference. */
    public Collection<DueDate> dates() {
        return dates.values();
    }

    private void judge(StoredItem item) {
        ItemId id = item.id();
        noteDate(item);
        Optional<StoredItem> blocking = restrictions.blocking(item);
        if (blocking.isPresent()) {
            heldBack.put(id, notNow(id).orElseGet(() -> new PublishRefusal.NotPublishable(draft.path(blocking.get()))));
            gone.add(id);
            return;
        }
        StoredItem publishable = restrictions.publishable(item);
        Optional<PublishRefusal> waiting = awaitedApproval(item);
        if (!hasChosenLanguage(publishable) && hasChosenLanguage(item)) {
            heldBack.put(
                    id,
                    notNow(id)
                            .or(() -> waiting)
                            .or(() -> unapprovedSource(item))
                            .orElseGet(PublishRefusal.NoPublishableVersion::new));
            emptied.add(id);
            return;
        }
        Optional<Candidates.Invalid> invalid = candidates.invalid(item);
        if (invalid.isPresent()) {
            heldBack.put(id, invalid.get().reason());
        } else {
            waiting.or(() -> notNow(id)).ifPresent(reason -> heldBack.put(id, reason));
            offered.put(id, publishable);
            // Worked out now, while the item's values are at hand.
            prerequisites.ofItem(publishable);
        }
    }

    /** The approved version of a page may still show what its draft has done away with. */
    private void judgeDeleted(ItemId id, Snapshot live) {
        StoredItem was = live.item(id).orElse(null);
        Optional<PublishRefusal> waiting = was == null
                ? Optional.empty()
                : live.ancestry(was).stream()
                        .takeWhile(step -> draft.item(step.id()).isPresent() || !isPage(live, step))
                        .flatMap(step -> draft.item(step.id()).stream())
                        .filter(step -> isPage(draft, step))
                        .findFirst()
                        .flatMap(this::awaitedApproval);
        waiting.ifPresentOrElse(reason -> heldBack.put(id, reason), () -> gone.add(id));
    }

    boolean isPage(Snapshot tree, StoredItem item) {
        return Layout.isPageInAnyLanguage(candidates.asSystem(tree).require(item.id()));
    }

    void noteDate(StoredItem item) {
        restrictions.nextDate(item, request.choices()::takes).ifPresent(date -> dates.put(item.id(), date));
    }

    private Optional<PublishRefusal> notNow(ItemId id) {
        return Optional.ofNullable(dates.get(id))
                .filter(DueDate::arrives)
                .map(date -> new PublishRefusal.NotBefore(date.time()));
    }

    private Optional<PublishRefusal> awaitedApproval(StoredItem item) {
        Approvals approvals = restrictions.approvals();
        return approvals.waitingIn(item).stream()
                .filter(request.choices()::takes)
                .findFirst()
                .map(language -> new PublishRefusal.AwaitsApproval(
                        language,
                        approvals
                                .stateOf(item.values(item.latestSlot(language)))
                                .orElseThrow()
                                .name()));
    }

    private Optional<PublishRefusal> unapprovedSource(StoredItem clone) {
        return clone.languages().stream()
                .filter(request.choices()::takes)
                .filter(language -> restrictions.approvals().waitsForSource(clone, clone.latestSlot(language)))
                .findFirst()
                .map(language -> new PublishRefusal.SourceAwaitsApproval());
    }

    boolean hasChosenLanguage(StoredItem item) {
        return item.languages().stream().anyMatch(request.choices()::takes);
    }
}
