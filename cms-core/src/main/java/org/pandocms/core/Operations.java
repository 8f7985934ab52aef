package org.pandocms.core;

import java.util.Optional;
import org.pandocms.core.backup.Backup;
import org.pandocms.core.cluster.Cluster;
import org.pandocms.core.doctor.Doctor;
import org.pandocms.core.edge.Edge;
import org.pandocms.core.indexing.Indexes;
import org.pandocms.core.jobs.Ticker;
import org.pandocms.core.proxies.TrustedProxies;
import org.pandocms.core.retention.Purge;
import org.pandocms.core.retention.Retention;
import org.pandocms.core.store.Database;
import org.pandocms.core.store.Store;

/** What keeps an installation running: its nodes, the caches in front of it, and the care of its data. */
public final class Operations implements AutoCloseable {
    private final Cluster cluster;
    private final TrustedProxies proxies;
    private final long maxRequests;
    private final Edge edge;
    private final Backup backup;
    private final Purge purge;
    private final Retention retention;
    private final Doctor doctor;
    private final Ticker freshener;

    Operations(Pando pando, Cluster cluster, Database database, Indexes indexes) {
        Store store = pando.store();
        this.cluster = cluster;
        this.proxies = new TrustedProxies(pando.settings());
        this.maxRequests = pando.settings().number("PANDO_MAX_REQUESTS");
        if (maxRequests == 0) {
            throw new IllegalArgumentException("PANDO_MAX_REQUESTS must be at least 1");
        }
        this.edge = new Edge(
                pando.settings(), pando.freshness(), Runtime.getRuntime().maxMemory() / 16, pando.clock());
        this.backup = new Backup(database, pando.blobs(), pando.clock());
        this.purge = new Purge(store, pando.clock());
        this.retention = new Retention(store, purge, pando.media().upkeep(), pando.clock());
        this.doctor = new Doctor(store, pando.blobs(), indexes);
        this.freshener = new Ticker("pando-freshness", pando.clock(), () -> {
            pando.freshness().keepUp();
            return Optional.empty();
        });
        store.onStep(freshener::wake);
        store.onStep(edge::wake);
        // Nobody watches any more what that node has sent.
        cluster.onDeparture(edge::purgeAll);
    }

    void start() {
        cluster.start();
        freshener.start();
        edge.start();
    }

    public Cluster cluster() {
        return cluster;
    }

    public TrustedProxies proxies() {
        return proxies;
    }

    /** How many requests of visitors may be open at once, and how many of authors. Hits of the caches don't count. */
    public long maxRequests() {
        return maxRequests;
    }

    public Edge edge() {
        return edge;
    }

    public Backup backup() {
        return backup;
    }

    public Purge purge() {
        return purge;
    }

    /** For its task, and for tests. It asks for no right. */
    public Retention retention() {
        return retention;
    }

    public Doctor doctor() {
        return doctor;
    }

    @Override
    public void close() {
        edge.close();
        freshener.close();
        cluster.close();
    }
}
