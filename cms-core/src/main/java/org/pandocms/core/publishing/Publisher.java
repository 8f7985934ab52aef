package org.pandocms.core.publishing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;
import org.pandocms.core.store.Work;
import org.pandocms.core.store.Written;
import org.pandocms.core.urls.AddressKeys;

/** Makes releases. Each is atomic and a valid tree, and readers get it as soon as the call returns. */
public final class Publisher {
    public static final String ROLE = "sitecore\\Publisher";

    private static final int NAMED_OBSTACLES = 20;

    private final Store store;
    private final Readers readers;
    private final Clock clock;

    public Publisher(Store store, Readers readers, Clock clock) {
        this.store = store;
        this.readers = readers;
        this.clock = clock;
    }

    public static boolean mayPublish(User user) {
        return user.administrator() || user.isIn(ROLE);
    }

    /** Lets a door refuse before it starts a job. */
    public static void requireRight(User user) {
        if (!mayPublish(user)) {
            throw new RightsRefusal.MayNotPublish(user.name()).exception();
        }
    }

    public Publication publish(User user, PublishItems request) {
        return release(user, "publish", live -> {
            // The commit is chosen within the turn, so that a later release never carries an older draft.
            ReleasePlan plan = plan(user, live.base());
            plan.changesFor(request).forEach(change -> set(live, change.id(), change.after()));
            return plan.heldBack();
        });
    }

    /** What {@link #publish} would do now. Any author may ask. */
    public Publication rehearse(User user, PublishItems request) {
        Access.requireAuthor(user);
        Snapshot live = store.head(Timeline.LIVE);
        ReleasePlan plan = plan(user, live);
        return Publication.of(live.step(), plan.changesFor(request), plan.heldBack());
    }

    /** How a draft item itself stands, without its parts. A version that may not go live counts as a change. */
    public LiveStatus status(Item item) {
        StoredItem draft = new Inherited(item.reader().definitions().tree()).flattened(item.stored());
        StoredItem latest = draft.without(
                slot -> slot.isVersion() && slot.version() != draft.latestVersion(requireNonNull(slot.language())));
        return store.head(Timeline.LIVE)
                .item(item.id())
                .map(live -> isAlike(live, latest) ? LiveStatus.LIVE : LiveStatus.CHANGED)
                .orElse(LiveStatus.NOT_LIVE);
    }

    /** Rights apply without a publish, so a change of them waits for none. */
    private static boolean isAlike(StoredItem live, StoredItem draft) {
        Set<ItemId> rights = Set.of(SystemFields.SECURITY);
        return live.equals(draft) || live.withoutFields(rights).equals(draft.withoutFields(rights));
    }

    /** Makes a new release that equals an earlier one. It reaches every site, so it is for administrators. */
    public Publication restore(User user, long release) {
        Access.requireAdministrator(user, "restore a release");
        return release(user, "restore " + release, live -> {
            live.base()
                    .changesSince(existing(live, release).step())
                    .forEach(change -> set(live, change.id(), change.before()));
            return List.of();
        });
    }

    /** Makes a new release that undoes what one release changed, unless later ones changed or built on that. */
    public Publication revert(User user, long release) {
        Access.requireAdministrator(user, "revert a release");
        return release(user, "revert " + release, live -> {
            var obstacles = new LinkedHashSet<ItemId>();
            for (Change change : existing(live, release).changesSince(release - 1)) {
                StoredItem now = live.base().item(change.id()).orElse(null);
                boolean packagedRemoval = change.before() == null && now != null && now.isPackaged();
                if (packagedRemoval || !(Objects.equals(now, change.after()) || Objects.equals(now, change.before()))) {
                    obstacles.add(change.id());
                }
                set(live, change.id(), change.before());
            }
            obstacles.addAll(LiveTreeCheck.faults(live).keySet());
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

    private Publication release(User user, String cause, Work<List<Publication.HeldBack>> work) {
        requireRight(user);
        Written<List<Publication.HeldBack>> written = store.write(Timeline.LIVE, user.name(), cause, new Work<>() {
            @Override
            public List<Publication.HeldBack> apply(Overlay live) {
                return work.apply(live);
            }

            @Override
            public Set<ItemId> keysOf(Change change) {
                return AddressKeys.gainedIn(change);
            }
        });
        return Publication.of(written.snapshot().step(), written.changes(), written.result());
    }

    private ReleasePlan plan(User user, Snapshot live) {
        return new ReleasePlan(readers, store.head(Timeline.DRAFT), live, user, clock.instant());
    }

    private static Snapshot existing(Overlay live, long release) {
        if (release < 1 || release > live.base().step()) {
            throw new PublishRefusal.NoSuchRelease(release).exception();
        }
        return live.base().at(release);
    }

    private static void set(Overlay live, ItemId id, @Nullable StoredItem item) {
        if (item == null) {
            live.remove(id);
        } else {
            live.put(item);
        }
    }

    private static String describe(Tree tree, ItemId id) {
        return tree.lastKnown(id).map(item -> tree.path(item).toString()).orElse(id.toString());
    }
}
