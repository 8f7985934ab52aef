package org.pandocms.core.reading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Grants;
import org.pandocms.core.rights.ReadRules;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Opens readers. Each is pinned to the step that was the latest when it was opened. */
public final class Readers {
    /** The latest commit and the latest release. */
    public record Steps(long draft, long live) {}

    /** What has been worked out of each user's rights. It goes with its commit, and a user with other roles is another. */
    private record Accesses(ReadRules shared, Map<User, Access> byUser) {}

    private static final int MAX_USERS = 500;

    private final Store store;

    /** Apart, since a cache turns a new step away in favour of earlier ones that have been read more often. */
    private final Map<Timeline, Definitions> ofHeads = new ConcurrentHashMap<>();

    private final Cache<Snapshot, Definitions> ofEarlierSteps =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(8).build();

    public Readers(Store store) {
        this.store = store;
    }

    /** Refuses all but authors. */
    public ContentReader draft(User user, Language language) {
        Access.requireAuthor(user);
        return at(store.head(Timeline.DRAFT), user, language);
    }

    /** The draft at one of its steps, with today's rights. Refuses all but authors. */
    public ContentReader draftAt(User user, Language language, long step) {
        Access.requireAuthor(user);
        Snapshot head = store.head(Timeline.DRAFT);
        if (step < 1 || step > head.step()) {
            throw new ReadingRefusal.NoSuchStep(step).exception();
        }
        return at(head.at(step), user, language);
    }

    /** Whether the user may change anything at or below an item. It decides what is offered, and never what is allowed. */
    public boolean worksIn(User user, ItemId top) {
        return Grants.existWithin(access(user), store.head(Timeline.DRAFT), Right.WRITE, top);
    }

    /** Costs no query. */
    public Steps steps() {
        return new Steps(
                store.head(Timeline.DRAFT).step(), store.head(Timeline.LIVE).step());
    }

    /**
     * The items that were written after a step of the draft, whoever may read them. Empty if they are more than the limit,
     * or if the draft has no such step: then anything may have changed.
     */
    public Optional<List<ItemId>> writtenSince(long draftStep, int limit) {
        Snapshot head = store.head(Timeline.DRAFT);
        if (draftStep < 0 || draftStep > head.step() || limit < 0) {
            return Optional.empty();
        }
        return draftStep == head.step()
                ? Optional.of(List.of())
                : head.past().writtenSince(draftStep, Math.min(limit, Integer.MAX_VALUE - 1));
    }

    public ContentReader live(User user, Language language) {
        return at(store.head(Timeline.LIVE), user, language);
    }

    /** Reads any step of either timeline, with today's rights. */
    public ContentReader at(Snapshot snapshot, User user, Language language) {
        return new ContentReader(definitions(snapshot), access(user), language, snapshot.step());
    }

    /** Reads a tree that is no step, such as a forecast, with today's rights. */
    public ContentReader over(Overlay tree, User user, Language language) {
        return new ContentReader(
                new Definitions(tree), access(user), language, tree.base().step());
    }

    /** Reads a release through definitions that the caller keeps, with the rights of one commit. */
    public ContentReader visitor(Definitions live, long release, Snapshot today) {
        return new ContentReader(live, access(today, User.VISITOR), Language.ENGLISH, release);
    }

    public Access access(User user) {
        return access(store.head(Timeline.DRAFT), user);
    }

    public Access access(Snapshot commit, User user) {
        Definitions today = definitions(commit);
        Accesses all = today.derive(
                Accesses.class,
                unused -> new Accesses(new ReadRules(today.tree(), today.templates()), new ConcurrentHashMap<>()));
        if (user.administrator()) {
            return new Access(all.shared(), user);
        }
        Map<User, Access> known = all.byUser();
        Access access = known.get(user);
        if (access == null) {
            if (known.size() >= MAX_USERS) {
                known.clear();
            }
            access = new Access(all.shared(), user);
            known.put(user, access);
        }
        return access;
    }

    public Definitions definitions(Snapshot snapshot) {
        Timeline timeline = snapshot.equals(store.head(Timeline.LIVE)) ? Timeline.LIVE : Timeline.DRAFT;
        Definitions known = ofHeads.get(timeline);
        if (known != null && known.tree().equals(snapshot)) {
            return known;
        }
        return snapshot.equals(store.head(timeline))
                ? ofHeads.merge(
                        timeline,
                        new Definitions(snapshot),
                        (old, made) -> old.tree().equals(snapshot) ? old : made)
                : ofEarlierSteps.get(snapshot, Definitions::new);
    }
}
