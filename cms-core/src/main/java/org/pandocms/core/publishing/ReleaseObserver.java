package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Ledger;
import org.pandocms.core.store.Overlay;

/** Keeps records of its own about each release, in the release's transaction. */
@FunctionalInterface
public interface ReleaseObserver {
    /**
     * A publish, a revert or a restore.
     *
     * @param number the release that is live afterwards; the same as before if nothing differs
     * @param cause {@code publish}, {@code revert N} or {@code restore N}
     * @param live the live tree afterwards
     * @param changes may be empty
     * @param plan null unless it is a publish
     */
    record Release(
            long number,
            String author,
            String cause,
            String note,
            Instant time,
            Overlay live,
            List<Change> changes,
            List<Publication.HeldBack> heldBack,
            @Nullable ReleasePlan plan) {}

    void record(Release release, Ledger ledger);
}
