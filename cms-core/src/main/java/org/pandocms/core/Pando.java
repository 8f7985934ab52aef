package org.pandocms.core;

import java.time.Clock;
import java.util.List;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.ApiTokens;
import org.pandocms.core.accounts.Secrets;
import org.pandocms.core.editing.StampRule;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.jobs.Jobs;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.links.LinkRule;
import org.pandocms.core.media.BlobFolder;
import org.pandocms.core.packages.PackageInstaller;
import org.pandocms.core.packages.SystemPackage;
import org.pandocms.core.preview.Tickets;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.RightsRule;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.store.Database;
import org.pandocms.core.store.InstallationFacts;
import org.pandocms.core.store.Store;
import org.pandocms.core.structure.NameRule;
import org.pandocms.core.structure.TreeRule;

/** One installation, with its parts wired together. Doors such as the editor and the API take what they need from it. */
public final class Pando implements AutoCloseable {
    private final Settings settings;
    private final Database database;
    private final Store store;
    private final InstallationFacts facts;
    private final Journal journal;
    private final Readers readers;
    private final Publisher publisher;
    private final BlobFolder blobs;
    private final Importer importer;
    private final PackageInstaller packages;
    private final Accounts accounts;
    private final ApiTokens tokens;
    private final Tickets tickets;
    private final Jobs jobs = new Jobs();

    private Pando(Settings settings, Database database, Clock clock) {
        this.settings = settings;
        this.database = database;
        this.store = new Store(database, clock);
        this.facts = new InstallationFacts(database);
        this.journal = new Journal(
                store,
                clock,
                List.of(new StampRule(), new RightsRule(), new TreeRule(), new NameRule(), new LinkRule()));
        this.readers = new Readers(store);
        this.publisher = new Publisher(store, readers, clock);
        this.blobs = new BlobFolder(settings.dataFolder().resolve("blobs"));
        this.importer = new Importer(store, journal, publisher, blobs);
        this.packages = new PackageInstaller(store, journal);
        this.accounts = new Accounts(database, clock);
        this.tokens = new ApiTokens(database, accounts, clock);
        this.tickets = new Tickets(facts.establish("ticket key", Secrets::token), accounts, clock);
    }

    /** Migrates the database and brings the system items up to date. */
    public static Pando open(Settings settings, Clock clock) {
        Database database = Database.open(settings.database());
        try {
            var pando = new Pando(settings, database, clock);
            pando.packages.install(SystemPackage.load());
            return pando;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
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

    public Publisher publisher() {
        return publisher;
    }

    public BlobFolder blobs() {
        return blobs;
    }

    public Importer importer() {
        return importer;
    }

    public PackageInstaller packages() {
        return packages;
    }

    public Accounts accounts() {
        return accounts;
    }

    public ApiTokens tokens() {
        return tokens;
    }

    public Tickets tickets() {
        return tickets;
    }

    public Jobs jobs() {
        return jobs;
    }

    @Override
    public void close() {
        jobs.close();
        database.close();
    }
}
