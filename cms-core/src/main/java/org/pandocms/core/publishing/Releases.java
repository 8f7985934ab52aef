package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.reading.ReadingRefusal;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** The history of the live site. Any author may read it, and sees the items that they may read. */
public final class Releases {
    private static final int MAX_LISTED = 1_000_000;
    private static final int MAX_ASKED = 1_000;

    /**
     * One release.
     *
     * @param cause {@code publish}, {@code package}, {@code revert N} or {@code restore N}
     * @param languages empty for all
     */
    public record Entry(
            long number,
            String author,
            Instant time,
            String cause,
            String note,
            Set<Language> languages,
            int published,
            int removed) {}

    private final Store store;
    private final Readers readers;

    public Releases(Store store, Readers readers) {
        this.store = store;
        this.readers = readers;
    }

    static Snapshot existing(Snapshot head, long release) {
        if (release < 1 || release > head.step()) {
            throw new PublishRefusal.NoSuchRelease(release).exception();
        }
        return ReadingRefusal.Pruned.unless(head, release);
    }

    /** The latest first. */
    public Listing<Entry> list(User user, int offset, int limit) {
        Access.requireAuthor(user);
        long head = store.head(Timeline.LIVE).step();
        long horizon = store.head(Timeline.LIVE).horizon();
        return new Listing<>(
                Math.toIntExact(head - horizon),
                LongStream.iterate(head - offset, number -> number > horizon, number -> number - 1)
                        .limit(limit)
                        .mapToObj(number -> entry(user, number))
                        .toList());
    }

    public Entry entry(User user, long number) {
        Snapshot release = snapshot(user, number);
        Step step = release.header().orElseThrow();
        Optional<ReleaseRow> row =
                Optional.ofNullable(store.readLedger(manager -> manager.find(ReleaseRow.class, number)));
        return new Entry(
                number,
                step.author(),
                step.time(),
                step.cause(),
                row.map(found -> found.note)
                        .filter(note -> note.isEmpty() || concerns(user, release))
                        .orElse(""),
                row.map(found -> Language.parseSet(found.languages)).orElse(Set.of()),
                row.map(found -> found.published)
                        .orElseGet(() -> writtenIn(release, number - 1).size()),
                row.map(found -> found.removed).orElse(0));
    }

    /** A note may tell of its items, so it is for those who can read one of them. */
    private boolean concerns(User user, Snapshot release) {
        Access access = readers.access(user);
        return user.administrator()
                || writtenIn(release, release.step() - 1).stream()
                        .limit(MAX_ASKED)
                        .anyMatch(id -> access.allows(Right.READ, id));
    }

    /** What a release changed. */
    public Listing<ReleasedItem> items(User user, long number, int offset, int limit) {
        Snapshot release = snapshot(user, number);
        ContentReader after = readers.at(release, user, Language.ENGLISH);
        ContentReader before = readers.at(release.at(number - 1), user, Language.ENGLISH);
        List<ItemId> ids = writtenIn(release, number - 1).stream().sorted().toList();
        Listing<ItemId> page = Listing.page(ids, offset, limit);
        return new Listing<>(
                page.total(),
                page.items().stream()
                        .filter(after::mayRead)
                        .map(id -> ReleasedItem.of(release.past().changeOf(id), before, after))
                        .toList());
    }

    /** The site as it was in a release, with today's rights. Release 0 is empty. */
    public ContentReader reader(User user, long number, Language language) {
        Access.requireAuthor(user);
        Snapshot head = store.head(Timeline.LIVE);
        // The first release that is left is compared with this one.
        return readers.at(number == head.horizon() ? head.at(number) : existing(head, number), user, language);
    }

    private Snapshot snapshot(User user, long number) {
        Access.requireAuthor(user);
        return existing(store.head(Timeline.LIVE), number);
    }

    private static List<ItemId> writtenIn(Snapshot release, long since) {
        return release.past().writtenSince(since, MAX_LISTED).orElse(List.of());
    }
}
