package org.pandocms.core.publishing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.reading.ReadingRefusal;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Grants;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.store.Work;
import org.pandocms.core.store.Written;

/** Makes releases. Each is atomic and a valid tree, and readers get it as soon as the call returns. */
public final class Publisher {
    private static final int NAMED_OBSTACLES = 20;

    private final Store store;
    private final Readers readers;
    private final Clock clock;
    private final List<ReleaseObserver> observers;

    public Publisher(Store store, Readers readers, Clock clock, List<ReleaseObserver> observers) {
        this.store = store;
        this.readers = readers;
        this.clock = clock;
        this.observers = List.copyOf(observers);
    }

    /** Whether there is anything at all that the user may publish. */
    public boolean mayPublish(User user) {
        return user.isAuthor()
                && Grants.existWithin(readers.access(user), store.head(Timeline.DRAFT), Right.PUBLISH, SystemIds.ROOT);
    }

    /** Whether the user may publish the items that the request names. Of all else that it reaches, they may have to leave some behind. */
    public boolean mayPublish(User user, PublishItems request) {
        try {
            requireItems(user, request);
            return true;
        } catch (RefusedException refused) {
            return false;
        }
    }

    /** Lets a door refuse before it starts a job. */
    public void requireRight(User user, PublishItems request) {
        user.require(TokenScope.PUBLISH);
        requireItems(user, request);
    }

    private void requireItems(User user, PublishItems request) {
        if (!mayPublish(user)) {
            throw new RightsRefusal.MayNotPublish(user.name()).exception();
        } else if (!user.administrator()) {
            ContentReader draft = readers.draft(user, Language.ENGLISH);
            Snapshot live = store.head(Timeline.LIVE);
            new PublishRights(draft, live, request.choices())
                    .objectionTo(request, reference -> Selection.resolve(reference, draft, live))
                    .ifPresent(refusal -> {
                        throw refusal.exception();
                    });
        }
    }

    public Publication publish(User user, PublishItems request) {
        return publish(user, request, Terms.NONE);
    }

    /** All but the writing is done before its turn, so a small publish waits for no more than that of a large one. */
    public Publication publish(User user, PublishItems request, Terms terms) {
        requireRight(user, request);
        Rehearsal rehearsal = rehearse(user, request, terms, clock.instant(), true);
        return release(user, "publish", terms, rehearsal.plan(), live -> {
            ReleaseTree tree =
                    rehearsal.tree().base().equals(live.base()) ? rehearsal.tree() : fit(rehearsal.plan(), live.base());
            tree.applyTo(live);
            return tree.heldBack();
        });
    }

    /** What {@link #publish} would do now. Any author may ask. */
    public Publication rehearse(User user, PublishItems request) {
        return rehearse(user, request, Terms.NONE, clock.instant()).publication();
    }

    /** The same in full, and by the dates of some time. One who may not publish it is told what someone who may would get. */
    public Rehearsal rehearse(User user, PublishItems request, Terms terms, Instant time) {
        return rehearse(user, request, terms, time, mayPublish(user, request));
    }

    private Rehearsal rehearse(User user, PublishItems request, Terms terms, Instant time, boolean byRights) {
        Access.requireAuthor(user);
        Snapshot live = store.head(Timeline.LIVE);
        Snapshot head = store.head(Timeline.DRAFT);
        if (terms.commit() > head.step() || terms.commit() < Terms.LIVE_ITSELF) {
            throw new ReadingRefusal.NoSuchStep(terms.commit()).exception();
        }
        Snapshot draft = terms.commit() == Terms.LATEST
                ? head
                : terms.commit() == Terms.LIVE_ITSELF ? live : head.at(terms.commit());
        var plan = new ReleasePlan(
                readers.at(draft, user, Language.ENGLISH), draft, live, byRights, request, time, terms.progress());
        terms.progress().report("Comparing with the live site", 0, 0);
        return new Rehearsal(plan, fit(plan, live), readers.at(live, user, Language.ENGLISH));
    }

    /** The items with these ids or paths, in the draft, on the live site or in the recycle bin. Refuses one that the user can't read. */
    public List<ItemId> resolve(User user, List<String> references) {
        Access.requireAuthor(user);
        Snapshot draft = store.head(Timeline.DRAFT);
        ContentReader reader = readers.at(draft, user, Language.ENGLISH);
        return references.stream()
                .map(reference -> Selection.resolve(reference, reader, store.head(Timeline.LIVE)))
                .toList();
    }

    /** What publishing would change if all were approved, valid and due. It is for showing, and can't be made a release. */
    public List<Change> asIfApproved(User user, PublishItems request) {
        Access.requireAuthor(user);
        Snapshot live = store.head(Timeline.LIVE);
        Snapshot draft = store.head(Timeline.DRAFT);
        return fit(
                        new ReleasePlan(
                                readers.at(draft, user, Language.ENGLISH),
                                draft,
                                live,
                                false,
                                request,
                                null,
                                Progress.UNWATCHED),
                        live)
                .changes();
    }

    private ReleaseTree fit(ReleasePlan plan, Snapshot live) {
        Snapshot today = store.head(Timeline.DRAFT);
        boolean outdated = plan.commit() > 0 && plan.commit() < today.step();
        return new ReleaseTree(
                plan, live, new NewerReleases(store, live, plan.commit(), plan.comparisons), outdated ? today : null);
    }

    /** How a draft item itself stands, without its parts. A version that may not go live counts as a change. */
    public LiveStatus status(Item item) {
        StoredItem draft = new Inherited(item.reader().definitions().tree()).flattened(item.stored());
        StoredItem latest = draft.without(
                slot -> slot.isVersion() && slot.version() != draft.latestVersion(requireNonNull(slot.language())));
        Snapshot release = store.head(Timeline.LIVE);
        // Without versions, it only holds the place for what is live below it.
        return release.item(item.id())
                .filter(live ->
                        !live.languages().isEmpty() || latest.languages().isEmpty())
                .map(live -> isAlike(live, latest) ? LiveStatus.LIVE : LiveStatus.CHANGED)
                .orElseGet(() -> release.lastKnown(item.id())
                                .filter(last -> !last.languages().isEmpty())
                                .isPresent()
                        ? LiveStatus.TAKEN_OFF
                        : LiveStatus.NOT_LIVE);
    }

    /** How the item's latest version in its language differs from what is live, approved or not. */
    public ReleasedItem difference(Item item) {
        Snapshot live = store.head(Timeline.LIVE);
        Predicate<Slot> other =
                slot -> slot.language() != null && !slot.language().equals(item.language());
        StoredItem draft = new Inherited(item.reader().definitions().tree())
                .flattened(item.stored())
                .withoutFields(Set.of(SystemFields.REVIEW));
        return ReleasedItem.of(
                new Change(
                        item.id(),
                        live.item(item.id()).map(found -> found.without(other)).orElse(null),
                        draft.without(other.or(slot -> slot.isVersion() && slot.version() != item.version()))),
                readers.at(live, item.reader().user(), item.language()),
                item.reader());
    }

    /** Whether this version, or a later one, is live or was when the item was taken off. */
    public boolean hasBeenLive(Item item) {
        return store.head(Timeline.LIVE)
                .lastKnown(item.id())
                .filter(live -> live.latestVersion(item.language()) >= item.version())
                .isPresent();
    }

    /** Rights apply without a publish, so a change of them waits for none. */
    private static boolean isAlike(StoredItem live, StoredItem draft) {
        Set<ItemId> unreleased = Set.of(SystemFields.SECURITY, SystemFields.REVIEW);
        return live.equals(draft) || live.withoutFields(unreleased).equals(draft.withoutFields(unreleased));
    }

    /** Makes a new release that equals an earlier one. It reaches every site, so it is for administrators. */
    public Publication restore(User user, long release) {
        Access.requireAdministrator(user, "restore a release");
        Snapshot seen = store.head(Timeline.LIVE);
        List<Change> since =
                seen.past().changesAsWritten(Releases.existing(seen, release).step());
        return release(user, "restore " + release, Terms.NONE, null, live -> {
            live.apply(inverse(
                    live.base().equals(seen)
                            ? since
                            : joined(since, live.base().past().changesAsWritten(seen.step()))));
            return List.of();
        });
    }

    /** Makes a new release that undoes what one release changed, unless later ones changed or built on that. */
    public Publication revert(User user, long release) {
        Access.requireAdministrator(user, "revert a release");
        List<Change> undone =
                Releases.existing(store.head(Timeline.LIVE), release).past().changesAsWritten(release - 1);
        return release(user, "revert " + release, Terms.NONE, null, live -> {
            var obstacles = new LinkedHashSet<ItemId>();

            var back = new ArrayList<Change>();
            // Only what has been written since can stand otherwise than the release left it.
            Set<ItemId> later = Set.copyOf(live.base()
                    .past()
                    .writtenSince(release, undone.size())
                    .orElseGet(() -> undone.stream().map(Change::id).toList()));
            var today = new HashMap<ItemId, StoredItem>();
            live.base()
                    .forEach(
                            Tree.Part.ITEMS,
                            undone.stream()
                                    .filter(change -> change.after() == null || later.contains(change.id()))
                                    .map(Change::id)
                                    .toList(),
                            id -> live.base().item(id).ifPresent(item -> today.put(id, item)));
            undone.forEach(change -> {
                ItemId id = change.id();
                StoredItem now = change.after() == null || later.contains(id) ? today.get(id) : change.after();
                boolean packagedRemoval = change.before() == null && now != null && now.isPackaged();
                boolean untouched = Objects.equals(now, change.after());
                if (packagedRemoval || !(untouched || Objects.equals(now, change.before()))) {
                    obstacles.add(id);
                } else if (untouched) {
                    back.add(new Change(id, now, change.before()));
                }
            });
            if (obstacles.isEmpty()) {
                live.apply(back);
            }
            obstacles.addAll(LiveTreeCheck.faults(live, live.changesSinceMark()).keySet());
            if (!obstacles.isEmpty()) {
                throw new PublishRefusal.LaterChanges(
                                release,
                                obstacles.stream()
                                        .limit(NAMED_OBSTACLES)
                                        .map(id -> describe(live.base(), id))
                                        .toList())
                        .exception();
            }
            return List.of();
        });
    }

    /** What two runs of changes, one after the other, come to. */
    private static List<Change> joined(List<Change> first, List<Change> second) {
        var all = new LinkedHashMap<ItemId, Change>();
        first.forEach(change -> all.put(change.id(), change));
        second.forEach(change -> all.merge(
                change.id(),
                change,
                (earlier, later) -> Objects.equals(earlier.before(), later.after())
                        ? null
                        : new Change(later.id(), earlier.before(), later.after())));
        return List.copyOf(all.values());
    }

    private static List<Change> inverse(List<Change> changes) {
        return changes.stream()
                .map(change -> new Change(change.id(), change.after(), change.before()))
                .toList();
    }

    private Publication release(
            User user, String cause, Terms terms, @Nullable ReleasePlan plan, Work<List<Publication.HeldBack>> work) {
        Written<List<Publication.HeldBack>> written = store.write(Timeline.LIVE, user.name(), cause, new Work<>() {
            private @Nullable Overlay tree;
            private List<Publication.HeldBack> heldBack = List.of();

            @Override
            public List<Publication.HeldBack> apply(Overlay live) {
                tree = live;
                heldBack = work.apply(live);
                return heldBack;
            }

            @Override
            public void wrote(int items) {
                terms.progress()
                        .report(
                                "Writing the release",
                                items,
                                requireNonNull(tree).size());
            }

            @Override
            public Set<ItemId> keysOf(Change change) {
                // What a rollback brings back was filed when it was first live.
                return plan == null ? Set.of() : plan.comparisons.keysOf(change);
            }

            @Override
            public void record(List<Change> changes, Ledger ledger) {
                Overlay live = requireNonNull(tree);
                long number = live.base().step() + (changes.isEmpty() ? 0 : 1);
                var release = new ReleaseObserver.Release(
                        number, user.name(), cause, terms.note(), clock.instant(), live, changes, heldBack, plan);
                if (!changes.isEmpty()) {
                    ledger.manager().persist(new ReleaseRow(release));
                }
                observers.forEach(observer -> observer.record(release, ledger));
                terms.observer().record(release, ledger);
            }
        });
        return Publication.of(written.snapshot().step(), written.changes(), written.result());
    }

    private static String describe(Tree tree, ItemId id) {
        return tree.lastKnown(id).map(item -> tree.path(item).toString()).orElse(id.toString());
    }
}
