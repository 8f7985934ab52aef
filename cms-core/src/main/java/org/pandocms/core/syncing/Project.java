package org.pandocms.core.syncing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.accounts.AlignAccounts;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.importing.ImportRefusal;
import org.pandocms.core.importing.ImportReport;
import org.pandocms.core.importing.Notes;
import org.pandocms.core.importing.Origin;
import org.pandocms.core.importing.Shipment;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.itemfiles.AccountFile;
import org.pandocms.core.itemfiles.BrokenFileException;
import org.pandocms.core.itemfiles.ItemFile;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.modules.Coverage;
import org.pandocms.core.modules.Include;
import org.pandocms.core.modules.Modules;
import org.pandocms.core.modules.SyncModule;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Snapshot;

/** The files of a project with its modules, and which of those a sync is about. */
final class Project implements AutoCloseable {
    /** An item's file that a chosen module takes. */
    record Claimed(Origin origin, Coverage.Claim claim) {}

    /** Each installation has its own of these, so they are no difference. */
    private static final Set<ItemId> NEVER_SYNCED = Set.of(
            SystemFields.UPDATED,
            SystemFields.UPDATED_BY,
            SystemFields.REVISION,
            SystemFields.OWNER,
            SystemFields.LOCK,
            SystemFields.REVIEW);

    final Shipment shipment;
    final Coverage coverage;
    private final Notes skipped = new Notes();
    final Notes warnings = new Notes();

    /** By their items' ids, parents first. */
    final Map<ItemId, Claimed> files = new LinkedHashMap<>();

    /** The chosen modules' roles and users, by the names of their files. */
    final Map<String, AccountFile> accounts = new LinkedHashMap<>();

    private final Map<String, SyncModule> chosen = new LinkedHashMap<>();
    private final Map<String, Set<ItemId>> ignored = new HashMap<>();

    /** No names mean all modules. A name may end with a star. */
    Project(Path zip, List<String> names, Progress progress) {
        this.shipment = new Shipment(zip, progress);
        try {
            Modules modules = Modules.read(shipment.fileNames(), shipment.contents());
            ImportRefusal.BrokenFiles.refuseAny(modules.problems());
            // To take either could rename or move the other's item.
            ImportRefusal.BrokenFiles.refuseAny(shipment.rivals());
            this.coverage = modules.coverage();
            choose(modules.all(), names);
            modules.cautious()
                    .forEach(include -> warnings.add(
                            "Includes with field transforms or an evaluator of their own, which only create items here",
                            include));
            claimItems();
            claimAccounts(modules.all());
        } catch (RuntimeException e) {
            shipment.close();
            throw e;
        }
    }

    private void choose(List<SyncModule> all, List<String> names) {
        if (all.isEmpty()) {
            throw new SyncRefusal.NoModules().exception();
        }
        for (String name : names) {
            if (all.stream().noneMatch(module -> isCalled(module, name))) {
                throw new SyncRefusal.NoSuchModule(
                                name, all.stream().map(SyncModule::name).toList())
                        .exception();
            }
        }
        all.stream()
                .filter(module -> names.isEmpty() || names.stream().anyMatch(name -> isCalled(module, name)))
                .forEach(module -> chosen.put(module.name(), module));
    }

    private static boolean isCalled(SyncModule module, String name) {
        return name.endsWith("*")
                ? Names.key(module.name()).startsWith(Names.key(name.substring(0, name.length() - 1)))
                : module.name().equalsIgnoreCase(name);
    }

    private void claimItems() {
        shipment.files().stream()
                .filter(origin -> shipment.contents().has(origin.name()))
                .forEach(origin -> {
                    Optional<Coverage.Claim> claim = coverage.of(origin.path(), origin.template());
                    if (claim.isEmpty()) {
                        skipped.add("Items that no module includes", origin.name());
                    }
                    claim.filter(this::isChosen).ifPresent(found -> files.put(origin.id(), new Claimed(origin, found)));
                });
    }

    private void claimAccounts(List<SyncModule> all) {
        var problems = new ArrayList<String>();
        for (String name : shipment.accountFiles().stream()
                .filter(shipment.contents()::has)
                .toList()) {
            try {
                AccountFile file = shipment.contents().read(name, AccountFile::parse);
                if (AlignAccounts.isBuiltIn(file.name())
                        || ownerOf(file.name(), file.role(), all).isEmpty()) {
                    skipped.add("Roles and users that no module includes", name);
                } else if (ownerOf(file.name(), file.role(), modules()).isPresent()) {
                    AlignAccounts.check(wanted(file));
                    accounts.put(name, file);
                }
            } catch (BrokenFileException e) {
                problems.add(name + ", line " + e.line() + ": " + e.getMessage());
            } catch (RefusedException e) {
                problems.add(name + ": " + e.getMessage());
            }
        }
        ImportRefusal.BrokenFiles.refuseAny(problems);
    }

    static Optional<SyncModule> ownerOf(String account, boolean role, Collection<SyncModule> modules) {
        return modules.stream()
                .filter(module -> (role ? module.roles() : module.users()).has(account))
                .findFirst();
    }

    static AlignAccounts.Wanted wanted(AccountFile file) {
        return new AlignAccounts.Wanted(
                file.name(),
                file.role(),
                file.memberOf().stream()
                        .filter(role -> !AlignAccounts.isBuiltIn(role))
                        .toList(),
                file.email(),
                file.fullName(),
                file.isAdministrator(),
                file.isDisabled());
    }

    /** The files that one might expect to count. */
    List<ImportReport.Note> skipped() {
        return Stream.concat(shipment.twins().stream(), skipped.list().stream()).toList();
    }

    Collection<SyncModule> modules() {
        return chosen.values();
    }

    List<Include> includes() {
        return modules().stream().flatMap(module -> module.includes().stream()).toList();
    }

    boolean isChosen(Coverage.Claim claim) {
        return chosen.containsKey(claim.include().module());
    }

    SyncModule moduleOf(Include include) {
        return requireNonNull(chosen.get(include.module()));
    }

    /** The fields in which an item and its file may differ. */
    Set<ItemId> ignoredIn(Include include) {
        return ignored.computeIfAbsent(
                include.module(),
                name -> Stream.concat(NEVER_SYNCED.stream(), moduleOf(include).ignoredFields().stream())
                        .collect(Collectors.toSet()));
    }

    /** Whether any file has the item, also one that this sync leaves out. */
    Predicate<StoredItem> hasAnyFile() {
        Set<ItemId> ids = shipment.files().stream().map(Origin::id).collect(Collectors.toSet());
        return item -> ids.contains(item.id())
                || item.provenance().mergedIds().stream().anyMatch(ids::contains);
    }

    /** Tells of each claimed file, with what it says. The draft's items are loaded ahead. */
    void forEachFile(Snapshot draft, Progress progress, BiConsumer<Claimed, Likeness> visitor) {
        int done = 0;
        for (List<ItemId> ids : Batches.of(files.keySet(), 1_000)) {
            progress.report("Comparing", done, files.size());
            draft.preload(Tree.Part.ITEMS, ids);
            draft.inBulk()
                    .preloadDocuments(ids.stream()
                            .flatMap(id -> draft.item(id).stream())
                            .flatMap(item -> item.documents().values().stream())
                            .toList());
            for (ItemId id : ids) {
                Claimed claimed = requireNonNull(files.get(id));
                ItemFile file = claimed.origin().read(Blobs::hash);
                visitor.accept(
                        claimed,
                        new Likeness(
                                file,
                                shipment.itemOf(file, draft),
                                ignoredIn(claimed.claim().include())));
            }
            done += ids.size();
        }
    }

    @Override
    public void close() {
        shipment.close();
    }
}
