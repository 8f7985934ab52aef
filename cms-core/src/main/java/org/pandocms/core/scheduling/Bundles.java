package org.pandocms.core.scheduling;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.DueDate;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.publishing.Rehearsal;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Store;

/** Keeps bundles and their schedules. Any author may gather changes in a bundle; scheduling and publishing take the right to publish. */
public final class Bundles {
    private static final int MAX_NAME = 100;
    private static final int MAX_ITEMS = 10_000;
    private static final int MAX_WAITING = 1_000;
    private static final int MAX_YEARS = 10;
    private static final int NAMED_IN_OUTCOME = 5;

    private final Store store;
    private final Readers readers;
    private final Publisher publisher;
    private final Clock clock;
    private final Runnable booked;

    /** @param booked hears that something may be due sooner than before */
    public Bundles(Store store, Readers readers, Publisher publisher, Clock clock, Runnable booked) {
        this.store = store;
        this.readers = readers;
        this.publisher = publisher;
        this.clock = clock;
        this.booked = booked;
    }

    /** Those that are not published, the next due first and the open ones last. */
    public List<Bundle> waiting(User user) {
        Access.requireAuthor(user);
        return allWaiting().stream().filter(bundle -> isSeenBy(user, bundle)).toList();
    }

    private List<Bundle> allWaiting() {
        return store
                .readLedger(manager -> manager.createQuery(
                                "select b from BundleRow b where b.state in :states", BundleRow.class)
                        .setParameter("states", List.of("OPEN", "SCHEDULED", "FAILED"))
                        .getResultList())
                .stream()
                .map(BundleRow::toBundle)
                .sorted(Comparator.comparing((Bundle bundle) -> requireNonNullElse(bundle.time(), Instant.MAX))
                        .thenComparing(Bundle::id))
                .toList();
    }

    public Bundle find(User user, long id) {
        Access.requireAuthor(user);
        return Optional.ofNullable(store.readLedger(manager -> manager.find(BundleRow.class, id)))
                .map(BundleRow::toBundle)
                .filter(bundle -> isSeenBy(user, bundle))
                .orElseThrow(() -> new SchedulingRefusal.NoSuchBundle(id).exception());
    }

    private boolean isSeenBy(User user, Bundle bundle) {
        Access access = readers.access(user);
        return concerns(user, bundle, id -> access.allows(Right.READ, id));
    }

    private static boolean isOwn(User user, Bundle bundle) {
        return bundle.author().equalsIgnoreCase(user.name());
    }

    private static boolean mayChange(Access access, ItemId id) {
        return access.allowsInAny(Right.WRITE, id) || access.allowsInAny(Right.PUBLISH, id);
    }

    /** Whether it is the user's own, names no item, or names one to which they have the right. */
    private static boolean concerns(User user, Bundle bundle, Predicate<ItemId> right) {
        List<String> named = Stream.concat(bundle.request().items().stream(), bundle.request().unpublish().stream())
                .toList();
        return isOwn(user, bundle)
                || named.isEmpty()
                || named.stream().map(ItemId::of).anyMatch(right);
    }

    /** An open bundle names items, and takes them as they are when it is published or scheduled. */
    public Bundle create(User user, String name, String note, PublishItems request) {
        Access.requireWriter(user);
        requireName(name);
        requireRoom(user);
        PublishItems byIds = byIds(user, request);
        String checked = Terms.NONE.noted(note).note();
        return store.writeLedger(ledger -> {
            var row = new BundleRow(ledger.newId(), name.strip(), checked, user.name(), byIds);
            ledger.manager().persist(row);
            return row.toBundle();
        });
    }

    /** Adds items to an open bundle, and takes others out. */
    public Bundle change(User user, long id, List<String> added, Set<ItemId> removed) {
        Access.requireWriter(user);
        Bundle bundle = requireState(find(user, id), Bundle.State.OPEN, Bundle.State.FAILED);
        Access access = readers.access(user);
        if (!concerns(user, bundle, item -> mayChange(access, item))
                || !(isOwn(user, bundle) || removed.stream().allMatch(item -> mayChange(access, item)))) {
            throw new SchedulingRefusal.OthersBundle().exception();
        }
        PublishItems request = bundle.request();
        var items = new LinkedHashSet<>(request.items());
        items.addAll(
                byIds(user, new PublishItems(added, List.of(), false, false)).items());
        var unpublish = new LinkedHashSet<>(request.unpublish());
        for (ItemId out : removed) {
            if (access.allows(Right.READ, out)) {
                items.remove(out.toString());
                unpublish.remove(out.toString());
            }
        }
        requireFew(items.size() + unpublish.size());
        return update(
                bundle,
                (row, ledger) -> row.request = StoredRequest.write(new PublishItems(
                        List.copyOf(items),
                        List.copyOf(unpublish),
                        request.subtree(),
                        request.related(),
                        request.choices())));
    }

    /** Schedules a publish that belongs to no bundle yet, and needs no name. It holds the commit of the terms, or else the latest. */
    public Bundle schedule(User user, String name, PublishItems request, Terms terms, Instant time) {
        if (!name.isEmpty()) {
            requireName(name);
        }
        requireRoom(user);
        PublishItems byIds = byIds(user, request);
        Rehearsal rehearsal = rehearseAt(user, byIds, terms, time);
        return store.writeLedger(ledger -> {
            var row = new BundleRow(ledger.newId(), name.strip(), terms.note(), user.name(), byIds);
            ledger.manager().persist(row);
            return book(ledger, row, rehearsal, time);
        });
    }

    /** From now on the bundle holds its items as they are. Giving a scheduled one another time keeps what it holds. */
    public Bundle schedule(User user, long id, Instant time) {
        Bundle bundle = requireState(find(user, id), Bundle.State.OPEN, Bundle.State.FAILED, Bundle.State.SCHEDULED);
        Rehearsal rehearsal = rehearseAt(user, bundle.request(), bundle.terms(), time);
        return update(bundle, (row, ledger) -> {
            row.author = user.name();
            row.byWorkflow = false;
            unbook(ledger, id);
            book(ledger, row, rehearsal, time);
        });
    }

    /** For a workflow's action: due at once, and kept with the commit that approved it, so that no crash comes between the two. */
    public long bookWithCommit(Ledger ledger, String author, PublishItems request, String note, long commit) {
        var row = new BundleRow(ledger.newId(), "", note, author, request);
        row.byWorkflow = true;
        row.schedule(clock.instant(), commit);
        ledger.manager().persist(row);
        ledger.afterwards(booked);
        return row.id;
    }

    /** A bundle with a name is open again afterwards. Any other is gone. */
    public Bundle cancel(User user, long id) {
        Bundle bundle = requireState(find(user, id), Bundle.State.OPEN, Bundle.State.FAILED, Bundle.State.SCHEDULED);
        publisher.requireRight(user, bundle.request());
        return update(bundle, (row, ledger) -> {
            unbook(ledger, id);
            row.state = Bundle.State.OPEN.name();
            row.dueMillis = 0;
            row.commitNumber = 0;
            if (row.name.isEmpty()) {
                ledger.manager().remove(row);
            }
        });
    }

    /** Its items stay as they are. An author can delete only an open bundle of their own. */
    public Bundle delete(User user, long id) {
        Bundle bundle = requireState(find(user, id), Bundle.State.OPEN, Bundle.State.FAILED, Bundle.State.SCHEDULED);
        if (bundle.state() != Bundle.State.OPEN || !isOwn(user, bundle)) {
            publisher.requireRight(user, bundle.request());
        } else {
            Access.requireWriter(user);
        }
        return update(bundle, (row, ledger) -> {
            unbook(ledger, id);
            ledger.manager().remove(row);
        });
    }

    /** Publishes it now. A scheduled one goes as it was when it was scheduled. */
    public Publication publish(User user, long id, Progress progress) {
        return publish(
                user,
                requireState(find(user, id), Bundle.State.OPEN, Bundle.State.FAILED, Bundle.State.SCHEDULED),
                progress);
    }

    /** The bundle ends in the release's own transaction, so it is published once, whoever else tries. */
    Publication publish(User user, Bundle bundle, Progress progress) {
        return publisher.publish(
                user, bundle.request(), bundle.terms().watchedBy(progress).observedBy((release, ledger) -> {
                    BundleRow row = claim(ledger, bundle);
                    row.state = Bundle.State.PUBLISHED.name();
                    row.releaseNumber = release.changes().isEmpty() ? 0 : release.number();
                    row.outcome = outcomeOf(release.heldBack());
                    unbook(ledger, bundle.id());
                }));
    }

    void fail(Bundle bundle, String reason) {
        update(bundle, (row, ledger) -> {
            row.state = Bundle.State.FAILED.name();
            row.outcome = reason;
            row.commitNumber = 0;
            unbook(ledger, bundle.id());
        });
    }

    /** Any author can read this, so it has no names. */
    private static String outcomeOf(List<Publication.HeldBack> heldBack) {
        return heldBack.isEmpty()
                ? ""
                : heldBack.size() + " held back. "
                        + heldBack.stream()
                                .map(Publication.HeldBack::reason)
                                .map(reason -> reason instanceof PublishRefusal.NotPublishable
                                        ? "It may not be published at this time."
                                        : reason.message())
                                .distinct()
                                .limit(NAMED_IN_OUTCOME)
                                .collect(Collectors.joining(" "));
    }

    private Rehearsal rehearseAt(User user, PublishItems request, Terms terms, Instant time) {
        publisher.requireRight(user, request);
        Instant now = clock.instant();
        if (!time.isAfter(now)
                || time.isAfter(now.atZone(ZoneOffset.UTC).plusYears(MAX_YEARS).toInstant())) {
            throw new SchedulingRefusal.BadTime(time, MAX_YEARS).exception();
        }
        return publisher.rehearse(user, request, terms, time);
    }

    private Bundle book(Ledger ledger, BundleRow row, Rehearsal rehearsal, Instant time) {
        row.schedule(time, rehearsal.plan().commit());
        Bundle bundle = row.toBundle();
        ledger.addAll(
                rehearsal.changes(),
                change -> new BookingRow(
                        ledger.newId(),
                        new DueDate(change.id(), time, change.after() != null),
                        row.id,
                        bundle.commit(),
                        bundle.author(),
                        ""));
        ledger.afterwards(booked);
        return bundle;
    }

    private static void unbook(Ledger ledger, long bundle) {
        ledger.manager()
                .createQuery("delete from BookingRow b where b.bundleId = :id")
                .setParameter("id", bundle)
                .executeUpdate();
    }

    private Bundle update(Bundle seen, BiConsumer<BundleRow, Ledger> change) {
        return store.writeLedger(ledger -> {
            BundleRow row = claim(ledger, seen);
            change.accept(row, ledger);
            return row.toBundle();
        });
    }

    private static BundleRow claim(Ledger ledger, Bundle seen) {
        BundleRow row = ledger.manager().find(BundleRow.class, seen.id(), LockModeType.PESSIMISTIC_WRITE);
        if (row == null || row.edition != seen.edition()) {
            throw new SchedulingRefusal.ChangedMeanwhile().exception();
        }
        row.edition++;
        return row;
    }

    private static Bundle requireState(Bundle bundle, Bundle.State... allowed) {
        if (!List.of(allowed).contains(bundle.state())) {
            throw new SchedulingRefusal.WrongState(bundle.state()).exception();
        }
        return bundle;
    }

    private static void requireName(String name) {
        if (name.isBlank() || name.length() > MAX_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new SchedulingRefusal.BadName(MAX_NAME).exception();
        }
    }

    private void requireRoom(User user) {
        Access.requireAuthor(user);
        if (allWaiting().size() >= MAX_WAITING) {
            throw new SchedulingRefusal.TooMany("bundles and schedules that are not published", MAX_WAITING)
                    .exception();
        }
    }

    private static void requireFew(int items) {
        if (items > MAX_ITEMS) {
            throw new SchedulingRefusal.TooMany("items named in one bundle", MAX_ITEMS).exception();
        }
    }

    /** A path may lead elsewhere by the time that the bundle is published. */
    private PublishItems byIds(User user, PublishItems request) {
        requireFew(request.items().size() + request.unpublish().size());
        UnaryOperator<List<String>> resolved = references -> publisher.resolve(user, references).stream()
                .map(ItemId::toString)
                .distinct()
                .toList();
        return new PublishItems(
                resolved.apply(request.items()),
                resolved.apply(request.unpublish()),
                request.subtree(),
                request.related(),
                request.choices());
    }
}
