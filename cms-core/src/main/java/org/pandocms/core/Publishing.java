package org.pandocms.core;

import java.time.Clock;
import java.util.List;
import org.pandocms.core.jobs.Ticker;
import org.pandocms.core.preview.Proposals;
import org.pandocms.core.preview.ReviewLinks;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.publishing.Releases;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.scheduling.Bundles;
import org.pandocms.core.scheduling.DateBookings;
import org.pandocms.core.scheduling.Scheduler;
import org.pandocms.core.scheduling.Timetable;
import org.pandocms.core.store.Store;
import org.pandocms.core.workflow.Reviews;
import org.pandocms.core.workflow.Workbox;
import org.pandocms.core.workflow.Workflows;

/** The way from the draft to visitors: reviews, schedules and releases. */
public final class Publishing {
    final Ticker schedule;
    final Publisher publisher;

    private final Pando pando;
    private final Store store;
    private final Readers readers;
    private final Bundles bundles;
    private final Timetable timetable;
    private final Proposals proposals;
    private final ReviewLinks reviewLinks;

    Publishing(Pando pando) {
        Clock clock = pando.clock();
        this.pando = pando;
        this.store = pando.store();
        this.readers = pando.readers();
        this.schedule = new Ticker("pando-schedule", clock, () -> scheduler().runDue());
        this.publisher = new Publisher(
                store,
                readers,
                clock,
                List.of(new DateBookings(schedule::wake), pando.outbox().releases(), Reviews::afterRelease));
        this.bundles = new Bundles(store, readers, publisher, clock, schedule::wake);
        this.timetable = new Timetable(store, readers, publisher);
        this.proposals = new Proposals(store, readers, publisher);
        this.reviewLinks = new ReviewLinks(store, readers, proposals, pando.accounts(), clock);
    }

    public Releases releases() {
        return new Releases(store, readers);
    }

    public Bundles bundles() {
        return bundles;
    }

    public Timetable timetable() {
        return timetable;
    }

    public Scheduler scheduler() {
        return new Scheduler(store, timetable, bundles, publisher, pando.accounts(), pando.clock());
    }

    public Workflows workflows() {
        return new Workflows(pando.journal(), reviews(), pando.outbox(), pando.accounts(), bundles, scheduler());
    }

    public Reviews reviews() {
        return new Reviews(store, readers, pando.accounts(), pando.outbox(), pando.clock());
    }

    public Workbox workbox() {
        return new Workbox(store, readers, publisher);
    }

    public Proposals proposals() {
        return proposals;
    }

    public ReviewLinks reviewLinks() {
        return reviewLinks;
    }
}
