package org.pandocms.core.publishing;

import org.pandocms.core.jobs.Progress;

/**
 * How a publish is made.
 *
 * @param commit the step of the draft to publish from. What a later commit has put live since is left as it is
 * @param observer keeps the caller's own records, in the release's transaction
 */
public record Terms(String note, long commit, Progress progress, ReleaseObserver observer) {
    public static final int MAX_NOTE = 2_000;

    public static final long LATEST = 0;

    /** In place of a commit: judges what is live by its own dates. */
    public static final long LIVE_ITSELF = -1;

    public static final Terms NONE = new Terms("", LATEST, Progress.UNWATCHED, (release, ledger) -> {});

    public Terms {
        if (note.length() > MAX_NOTE) {
            throw new PublishRefusal.TooLong("The note", MAX_NOTE).exception();
        }
    }

    public Terms noted(String text) {
        return new Terms(text.strip(), commit, progress, observer);
    }

    public Terms from(long step) {
        return new Terms(note, step, progress, observer);
    }

    public Terms watchedBy(Progress watcher) {
        return new Terms(note, commit, watcher, observer);
    }

    public Terms observedBy(ReleaseObserver other) {
        return new Terms(note, commit, progress, other);
    }
}
