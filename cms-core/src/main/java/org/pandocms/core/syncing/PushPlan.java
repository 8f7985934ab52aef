package org.pandocms.core.syncing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.exporting.AsFiles;
import org.pandocms.core.importing.ImportRefusal;
import org.pandocms.core.importing.Intake;
import org.pandocms.core.importing.Origin;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.itemfiles.Install;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.modules.Allowed;
import org.pandocms.core.modules.Coverage;
import org.pandocms.core.modules.Include;
import org.pandocms.core.modules.SyncedModules;
import org.pandocms.core.store.Snapshot;

/** Works out which files a push takes, and which items it deletes. */
final class PushPlan {
    private final Project project;
    private final Snapshot draft;
    private final @Nullable Snapshot earlier;
    private final List<Origin> taken = new ArrayList<>();
    private final Set<ItemId> removals = new LinkedHashSet<>();
    private final Set<ItemId> inStep = new LinkedHashSet<>();
    private final Set<ItemId> leftDeleted = new HashSet<>();
    private final List<String> conflicts = new ArrayList<>();
    private int left;

    /** @param earlier the draft when it was last in step with the files, if only what they have changed since is to be taken */
    PushPlan(Project project, Snapshot draft, @Nullable Snapshot earlier, Progress progress) {
        this.project = project;
        this.draft = draft;
        this.earlier = earlier;
        // First, since it loads the items in a fraction of the time that finding each by its id takes.
        findRemovals();
        project.forEachFile(draft, progress, this::judge);
        if (!removals.isEmpty()) {
            // It may be the file of an item that would be deleted for having none.
            ImportRefusal.BrokenFiles.refuseAny(project.shipment.stubs().stream()
                    .map(name -> name + ", line 1: The file is empty, or cut short.")
                    .toList());
        }
        if (!conflicts.isEmpty()) {
            throw new SyncRefusal.ChangedOnBothSides(conflicts).exception();
        }
    }

    private void judge(Project.Claimed claimed, Likeness likeness) {
        ItemId id = claimed.origin().id();
        Optional<StoredItem> item = draft.item(id);
        boolean mayUpdate = claimed.claim().allowed().includes(Allowed.UPDATE);
        if (likeness.holdsIn(draft)) {
            inStep.add(item.orElseThrow().id());
        } else if (!mayUpdate && item.filter(found -> !found.isMadeUp()).isPresent()) {
            left++;
        } else if (!mayUpdate
                && item.isEmpty()
                && (leftDeleted.contains(likeness.file().parent()) || draft.wasEverDeleted(id))) {
            // To delete it was the authors' choice too.
            leftDeleted.add(id);
            left++;
        } else if (earlier == null || !hasChanged(id)) {
            taken.add(claimed.origin().installedBy(mayUpdate ? Install.REPLACE : Install.SKIP, likeness.ignored()));
        } else if (!likeness.holdsIn(earlier)) {
            conflicts.add(claimed.origin().path().toString());
        }
    }

    private boolean hasChanged(ItemId id) {
        return earlier != null && !earlier.item(id).equals(draft.item(id));
    }

    private void findRemovals() {
        Set<Include> withFiles = project.files.values().stream()
                .map(file -> file.claim().include())
                .collect(Collectors.toSet());
        Predicate<StoredItem> hasFile = project.hasAnyFile();
        for (Include include : project.includes()) {
            var orphans = new ArrayList<StoredItem>();
            project.coverage.walk(include, draft, (item, claim) -> {
                if (isRemovable(item, claim) && !hasFile.test(item)) {
                    orphans.add(item);
                } else if (claim.allowed() != Allowed.DELETE
                        && !hasFile.test(item)
                        && AsFiles.hasFile(item)
                        && !item.isPackaged()) {
                    left++;
                }
            });
            if (withFiles.contains(include)) {
                orphans.forEach(this::remove);
            } else if (orphans.stream().anyMatch(AsFiles::hasFile)) {
                project.warnings.add(
                        "Includes without any file, in which a push deletes nothing",
                        include.module() + ": " + include.root());
            }
        }
    }

    /** A language that the files use would only be made again. */
    private boolean isRemovable(StoredItem item, Coverage.Claim claim) {
        return claim.allowed() == Allowed.DELETE
                && !item.isPackaged()
                && (AsFiles.hasFile(item) || item.isMadeUp())
                && !(SystemIds.LANGUAGES.equals(item.parent())
                        && Language.parse(item.name())
                                .filter(project.shipment.languages()::contains)
                                .isPresent());
    }

    private void remove(StoredItem item) {
        Optional<Coverage.Claim> then = earlier == null
                ? Optional.empty()
                : earlier.item(item.id())
                        .flatMap(was ->
                                project.coverage.of(requireNonNull(earlier).path(was), was.template()));
        if (earlier == null || (then.isPresent() && !hasChanged(item.id()))) {
            removals.add(item.id());
        } else if (then.filter(claim -> project.isChosen(claim) && claim.allowed() == Allowed.DELETE)
                        .isPresent()
                && !item.isMadeUp()) {
            conflicts.add(draft.path(item).toString());
        }
    }

    /** With a live tree, also what earlier pushes have left unpublished. */
    Intake intake(@Nullable Snapshot live) {
        var alsoLive = new LinkedHashSet<ItemId>();
        if (live != null) {
            alsoLive.addAll(inStep);
            project.includes()
                    .forEach(include -> project.coverage.walk(include, live, (item, claim) -> {
                        if (isRemovable(item, claim) && draft.item(item.id()).isEmpty()) {
                            alsoLive.add(item.id());
                        }
                    }));
        }
        return new Intake(
                "sync",
                taken,
                removals,
                project.modules().stream()
                        .map(module -> SyncedModules.recordOf(module, draft))
                        .toList(),
                alsoLive,
                this::mayStartASite);
    }

    /** Only what a module's first push creates does, since a later one must not bring back a site that was deleted, nor make one of a stray page. */
    private boolean mayStartASite(ItemId id) {
        Project.Claimed file = project.files.get(id);
        return file != null
                && draft.item(id).filter(AsFiles::hasFile).isEmpty()
                && draft.item(SyncedModules.recordOf(
                                        project.moduleOf(file.claim().include()), draft)
                                .id())
                        .isEmpty();
    }

    int unchanged() {
        return inStep.size();
    }

    /** Items that differ from their files or have none, and that are the authors'. */
    int left() {
        return left;
    }
}
