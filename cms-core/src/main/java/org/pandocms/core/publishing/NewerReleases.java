package org.pandocms.core.publishing;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** The releases that were made from later commits than a plan. What they put live, or took off, the plan must not undo. */
final class NewerReleases {
    private static final int MAX_REVISIONS = 100;

    private final Snapshot live;
    private final Comparisons known;
    private final NavigableMap<Long, Set<Language>> languagesByRelease = new TreeMap<>();

    NewerReleases(Store store, Snapshot live, long commit, Comparisons known) {
        this.known = known;
        this.live = live;
        if (commit > 0 && commit < store.head(Timeline.DRAFT).step()) {
            store.readLedger(manager -> manager.createQuery(
                                    "select r.number, r.languages from ReleaseRow r where r.commitNumber > :commit",
                                    Object[].class)
                            .setParameter("commit", commit)
                            .getResultList())
                    .forEach(row -> languagesByRelease.put((Long) row[0], Language.parseSet((String) row[1])));
        }
    }

    /** The languages of the item that they wrote, if they wrote it at all. */
    Optional<Predicate<Language>> of(ItemId id) {
        if (languagesByRelease.isEmpty() || known.revision(id) < languagesByRelease.firstKey()) {
            return Optional.empty();
        }
        List<Set<Language>> written = live.past().revisionsOf(id, MAX_REVISIONS).stream()
                .flatMap(revision -> Stream.ofNullable(languagesByRelease.get(revision.step())))
                .toList();
        return written.isEmpty()
                ? Optional.empty()
                : Optional.of(language -> written.stream().anyMatch(some -> some.isEmpty() || some.contains(language)));
    }
}
