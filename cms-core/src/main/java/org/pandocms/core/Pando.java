package org.pandocms.core;

import java.time.Clock;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.administration.Administration;
import org.pandocms.core.api.ContentListener;
import org.pandocms.core.backup.BackupTask;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.branches.BranchVersionRule;
import org.pandocms.core.buckets.BucketRule;
import org.pandocms.core.cache.Freshness;
import org.pandocms.core.clones.CloneRule;
import org.pandocms.core.cluster.Cluster;
import org.pandocms.core.documents.TextExtractor;
import org.pandocms.core.editing.StampRule;
import org.pandocms.core.events.Events;
import org.pandocms.core.health.Health;
import org.pandocms.core.history.History;
import org.pandocms.core.indexing.Indexes;
import org.pandocms.core.jobs.Jobs;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.languages.LanguageRule;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.links.LinkRule;
import org.pandocms.core.locks.LockRule;
import org.pandocms.core.locks.Locks;
import org.pandocms.core.media.Duplicates;
import org.pandocms.core.modelling.FieldRule;
import org.pandocms.core.modelling.TemplateRule;
import org.pandocms.core.outbox.Outbox;
import org.pandocms.core.packages.SystemPackage;
import org.pandocms.core.pages.DatasourceUsage;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.pages.Reach;
import org.pandocms.core.porting.Porting;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.recycling.RecycleBin;
import org.pandocms.core.reporting.Records;
import org.pandocms.core.reports.Fixes;
import org.pandocms.core.reports.Reports;
import org.pandocms.core.retention.PruneCommand;
import org.pandocms.core.rights.RightsRule;
import org.pandocms.core.search.Search;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Database;
import org.pandocms.core.store.InstallationFacts;
import org.pandocms.core.store.Store;
import org.pandocms.core.structure.NameRule;
import org.pandocms.core.structure.ProtectionRule;
import org.pandocms.core.structure.TreeRule;
import org.pandocms.core.tasks.Commands;
import org.pandocms.core.tasks.TaskRule;
import org.pandocms.core.tasks.Tasks;
import org.pandocms.core.tokens.TokenRule;
import org.pandocms.core.trail.SecurityEvents;
import org.pandocms.core.webhooks.WebhookRule;
import org.pandocms.core.workflow.WorkflowRule;

/** One installation, with its parts wired together. Doors such as the editor and the API take what they need from it. */
public final class Pando implements AutoCloseable {
    private final Settings settings;
    private final Database database;
    private final Store store;
    private final InstallationFacts facts;
    private final Events events;
    private final Outbox outbox;
    private final Journal journal;
    private final Readers readers;
    private final Freshness freshness;
    private final Clock clock;
    private final Blobs blobs;
    private final TextExtractor extractor = new TextExtractor();
    private final Search search;

    private final Transfers transfers;
    private final Operations operations;
    private final Accounts accounts;
    private final Identities identities;
    private final Publishing publishing;
    private final MediaLibrary media;
    private final Commands taskCommands = new Commands(this::publisher, this::locks);
    private final Tasks tasks;
    private final Jobs jobs;
    private final Administration administration;
    private final Records records;
    private final Reports reports;

    private Pando(Settings settings, Database database, Clock clock, List<ContentListener> listeners) {
        this.settings = settings;
        this.database = database;
        this.store = new Store(database, settings.diskSpace(), clock);
        var cluster = new Cluster(settings, database, store, clock);
        this.facts = new InstallationFacts(database);
        this.events = new Events(store, facts, listeners, cluster::leads);
        this.outbox = new Outbox(settings, store, facts, clock);
        this.journal = new Journal(store, clock, rules(events, outbox, clock));
        this.readers = new Readers(store);
        this.freshness = new Freshness(store, readers, clock);
        this.clock = clock;
        this.accounts = new Accounts(store, clock);
        this.identities = new Identities(this);
        this.publishing = new Publishing(this);
        this.blobs = Blobs.of(settings);
        this.media = MediaLibrary.of(this, extractor);
        var indexes = new Indexes(settings, store, readers, blobs, extractor, clock);
        this.search = new Search(store, readers, indexes, clock);

        this.tasks = new Tasks(store, readers, clock, taskCommands);

        this.operations = new Operations(this, cluster, database, indexes);
        taskCommands.add(new BackupTask(operations.backup(), settings, clock));
        taskCommands.add(new PruneCommand(operations.retention(), settings));
        Stream.<Runnable>of(publishing.schedule::wake, tasks::wake, outbox::wake, events::wake)
                .forEach(cluster::whileLeading);
        this.transfers = Transfers.of(this, taskCommands);
        this.jobs = new Jobs(clock);
        this.administration =
                new Administration(store, readers, accounts, new Health(database, settings.dataFolder()), clock);
        administration.caches().watch("pictures", media.files()::cacheUse);
        administration.caches().onEmptying(operations.edge()::purgeAll);
        this.records = new Records(
                store, readers, locks(), administration.counters(), administration.deadEnds(), search.misses(), clock);
        this.reports = new Reports(records, jobs, settings.uploadFolder());
    }

    /** Each sees what those before it have added, and the first to object gives the refusal. */
    private List<CommitRule> rules(Events events, Outbox outbox, Clock clock) {
        return List.of(
                new RightsRule(),
                new TreeRule(),
                new ProtectionRule(),
                new LockRule(store),
                new FieldRule(),
                new TemplateRule(),
                new BucketRule(),
                new BranchVersionRule(),
                new TokenRule(),
                new WorkflowRule(),
                new CloneRule(),
                new StampRule(),
                new NameRule(),
                new LanguageRule(),
                new WebhookRule(),
                new TaskRule(taskCommands, () -> tasks().wake()),
                new LinkRule(),
                duplicates(),
                new SecurityEvents(store, clock),
                outbox.commits(),
                events);
    }

    /** Migrates the database and brings the system items up to date. */
    public static Pando open(Settings settings, Clock clock) {
        return open(settings, clock, Events.installedListeners());
    }

    public static Pando open(Settings settings, Clock clock, List<ContentListener> listeners) {
        Database database = Database.open(settings.database());
        try {
            var pando = new Pando(settings, database, clock, listeners);
            return pando.operations.cluster().alone(() -> {
                pando.transfers.packages().install(SystemPackage.load());
                return pando;
            });
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Starts the work that comes due at times. Without this, a test decides when it runs. */
    public void start() {
        BooleanSupplier leads = operations.cluster()::leads;
        operations.start();
        outbox.start(leads);
        publishing.schedule.start(leads);
        tasks.start(leads);
        search.start();
        administration.start();
    }

    public Settings settings() {
        return settings;
    }

    /** For tests and benchmarks of the core. It knows no rights or rules, so doors must not use it. */
    public Store store() {
        return store;
    }

    public InstallationFacts facts() {
        return facts;
    }

    public Journal journal() {
        return journal;
    }

    public Readers readers() {
        return readers;
    }

    public Freshness freshness() {
        return freshness;
    }

    public Clock clock() {
        return clock;
    }

    public History history() {
        return new History(store, readers);
    }

    public PageHistory pages() {
        return new PageHistory(store, readers);
    }

    public DatasourceUsage usage() {
        return new DatasourceUsage(links());
    }

    public Reach reach() {
        return new Reach(readers, usage());
    }

    public RecycleBin recycleBin() {
        return new RecycleBin(store, readers);
    }

    public LinkReports links() {
        return new LinkReports(store);
    }

    public Publisher publisher() {
        return publishing.publisher;
    }

    public Publishing publishing() {
        return publishing;
    }

    public MediaLibrary media() {
        return media;
    }

    public Identities identities() {
        return identities;
    }

    public Blobs blobs() {
        return blobs;
    }

    public Search search() {
        return search;
    }

    public Duplicates duplicates() {
        return new Duplicates(store);
    }

    public Transfers transfers() {
        return transfers;
    }

    public Accounts accounts() {
        return accounts;
    }

    public Operations operations() {
        return operations;
    }

    public Outbox outbox() {
        return outbox;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Locks locks() {
        return new Locks(store, readers, clock);
    }

    public Administration administration() {
        return administration;
    }

    public Porting porting() {
        return new Porting(records);
    }

    public Reports reports() {
        return reports;
    }

    public Fixes fixes() {
        return new Fixes(reports, journal, publisher());
    }

    public Jobs jobs() {
        return jobs;
    }

    @Override
    public void close() {
        publishing.schedule.close();
        tasks.close();
        jobs.close();
        administration.close();
        outbox.close();
        events.close();
        operations.close();
        search.close();
        extractor.close();
        blobs.close();
        database.close();
    }
}
