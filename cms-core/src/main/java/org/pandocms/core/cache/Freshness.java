package org.pandocms.core.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.reads.ChangedKeys;
import org.pandocms.core.reads.Reads;
import org.pandocms.core.reads.RecordingTree;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Follows both timelines, and says what has changed between two moments. */
public final class Freshness {
    /** An entry that nobody has asked for in more releases than this is rendered again. */
    private static final int MAX_RELEASES = 200;

    /** A release of more items counts as having changed everything. */
    private static final int MAX_ITEMS = 10_000;

    private final Store store;
    private final Readers readers;
    private final Clock clock;
    private final Cache<Long, ChangedKeys> changes = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(1_000_000)
            .weigher((Long release, ChangedKeys keys) -> 1_000 + keys.size())
            .build();
    private volatile @Nullable Moment latest;
    private long keptUp;

    public Freshness(Store store, Readers readers, Clock clock) {
        this.store = store;
        this.readers = readers;
        this.clock = clock;
        this.keptUp = store.head(Timeline.LIVE).step();
    }

    /** The present, if it is known without a look at the database. Otherwise null. */
    public @Nullable Moment known() {
        Moment moment = latest;
        return moment != null
                        && moment.live.step() == store.head(Timeline.LIVE).step()
                        && moment.draft.step() == store.head(Timeline.DRAFT).step()
                ? moment
                : null;
    }

    /** Has every commit and release that has been acknowledged. */
    public Moment now() {
        Moment moment = known();
        return moment != null ? moment : catchUp();
    }

    private synchronized Moment catchUp() {
        Moment last = latest;
        // In this order, so that the commit has all that the release was made from.
        Snapshot live = store.head(Timeline.LIVE);
        Snapshot draft = store.head(Timeline.DRAFT);
        Definitions recorded =
                last != null && last.live.equals(live) ? last.recorded : new Definitions(new RecordingTree(live));
        long epoch = last == null ? 0 : last.rightsEpoch;
        boolean rightsDiffer =
                last != null && !last.draft.equals(draft) && new VisitorRights(readers, last.draft, draft).mayDiffer();
        var moment = new Moment(readers, live, recorded, draft, rightsDiffer ? epoch + 1 : epoch);
        latest = moment;
        return moment;
    }

    /** Learns what the latest steps have changed before a request asks, so that cached pages can be checked while the database is down. For one thread. */
    public void keepUp() {
        Moment moment = now();
        for (long release = Math.max(keptUp, moment.release() - MAX_RELEASES) + 1;
                release <= moment.release();
                release++) {
            changesOf(release, moment);
        }
        keptUp = moment.release();
    }

    long millis() {
        return clock.millis();
    }

    /** Whether what was read at one release would be read alike at a later moment. */
    boolean unchanged(Reads reads, long since, Moment moment) {
        return moment.release() - since <= MAX_RELEASES
                && since >= moment.live.floor()
                && LongStream.rangeClosed(since + 1, moment.release())
                        .noneMatch(release -> reads.areTouchedBy(changesOf(release, moment)));
    }

    private ChangedKeys changesOf(long release, Moment moment) {
        return changes.get(release, number -> changedBy(moment.live.at(number)));
    }

    private ChangedKeys changedBy(Snapshot release) {
        return release.past().writtenSince(release.step() - 1, MAX_ITEMS).isEmpty()
                ? ChangedKeys.ALL
                : ChangedKeys.of(
                        release.past().changesSince(release.step() - 1),
                        readers.definitions(release).templates());
    }
}
