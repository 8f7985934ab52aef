package org.pandocms.core.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import org.pandocms.core.clearance.Clearances;
import org.pandocms.core.clearance.ClearedIndex;
import org.pandocms.core.identity.User;
import org.pandocms.core.indexing.IndexDefinition;
import org.pandocms.core.indexing.IndexView;
import org.pandocms.core.indexing.Indexes;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.reads.Recording;
import org.pandocms.core.rights.Access;
import org.pandocms.core.sites.Site;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Searches as a reader: in its language, on its timeline, and with its user's rights. */
public final class Search implements AutoCloseable {

    /** Work on an index that is held open. */
    @FunctionalInterface
    interface Work<T> {
        T with(Run run, ClearedIndex index) throws IOException;
    }

    private final Store store;
    private final Readers readers;
    private final Indexes indexes;
    private final Clearances clearances;
    private final Misses misses;

    public Search(Store store, Readers readers, Indexes indexes, Clock clock) {
        this.store = store;
        this.readers = readers;
        this.indexes = indexes;
        this.clearances = new Clearances(store, readers);
        this.misses = new Misses(store, readers, clock);
    }

    public void start() {
        indexes.start();
        misses.start();
    }

    /** For tests, in place of {@link #start}. */
    public void catchUp() {
        indexes.catchUp();
    }

    public Misses misses() {
        return misses;
    }

    public Inspection inspection(User user) {
        Access.requireAdministrator(user, "look into the search indexes");
        return new Inspection(this, indexes, readers, user);
    }

    /** A cached page that asks this lasts until the next release or change of rights. */
    public Results find(ContentReader reader, Criteria criteria) {
        if (criteria.filters.stream()
                .anyMatch(filter ->
                        filter instanceof Filter.PagesOf pages && !pages.site().admits(reader))) {
            return Results.NONE;
        }
        Results results = on(reader, criteria, (run, index) -> run.results(run.match()));
        Site site = criteria.site;
        boolean unfiltered = criteria.filters.stream().allMatch(Filter.PagesOf.class::isInstance);
        if (results.total() == 0
                && criteria.reported
                && site != null
                && unfiltered
                && timelineOf(reader) == Timeline.LIVE) {
            misses.note(site.id(), reader.language(), criteria.text);
            // Or the cache would answer the next, and the report would not count it.
            Recording.spoil();
        }
        return results;
    }

    <T> T on(ContentReader reader, Criteria criteria, Work<T> work) {
        Timeline timeline = timelineOf(reader);
        Snapshot head = store.head(timeline);
        Item definition = definition(timeline, criteria.index);
        Recording.readsStep();
        try (IndexView view = indexes.view(timeline, definition, head.step())
                .orElseThrow(() -> new SearchRefusal.NotReady().exception())) {
            if (view.step().step() != reader.step() || view.isProvisional(definition)) {
                Recording.spoil();
            }
            ClearedIndex index = clearances.of(view, reader.user());
            return work.with(new Run(reader, criteria, readers.definitions(head), view.definition(), index), index);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whatever is not an author's draft, such as a past release or a reviewer's preview, searches what is live now. */
    private static Timeline timelineOf(ContentReader reader) {
        return reader.user().isAuthor() && reader.definitions().tree() instanceof Snapshot step
                ? step.timeline()
                : Timeline.LIVE;
    }

    Instant timeOf(Timeline timeline, long step) {
        return store.head(timeline).at(step).header().orElseThrow().time();
    }

    Item definition(Timeline timeline, String name) {
        return indexes.definitions(timeline).stream()
                .filter(item -> name.isEmpty()
                        ? item.id().equals(IndexDefinition.DEFAULT)
                        : item.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new SearchRefusal.NoSuchIndex(name).exception());
    }

    @Override
    public void close() {
        misses.close();
        indexes.close();
    }
}
