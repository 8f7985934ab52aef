package org.pandocms.core.workflow;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.approval.Bookkeeping;
import org.pandocms.core.approval.Review;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.store.Change;
import org.pandocms.core.templates.Templates;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.VersionRefusal;

/** Sees to it that whatever one action has written under a workflow lies in a version that waits for approval. */
final class Drafting {
    private final ChangeSet changes;
    private final Governance governance;
    private final Approvals approvals;
    private final String author;
    private final Map<ItemId, StoredItem> results = new LinkedHashMap<>();
    private final Map<ItemId, Set<Language>> owners = new LinkedHashMap<>();

    Drafting(ChangeSet changes) {
        this.changes = changes;
        this.governance = new Governance(Definitions.of(changes));
        this.approvals = governance.approvals();
        this.author = changes.author().name();
    }

    void run() {
        for (Change change : changes.changed()) {
            if (!changes.isExcused(change.id()) && !changes.restores(change.id())) {
                Optional.ofNullable(change.after())
                        .ifPresentOrElse(after -> written(change.before(), after), () -> deleted(change.item()));
            }
        }
        // A page is reviewed with its own content, so a change of that is a change of the page.
        var pages = new ArrayList<StoredItem>();
        owners.forEach((id, languages) -> {
            StoredItem page = results.getOrDefault(id, changes.tree().require(id));
            if (changes.tree().atMark(id).isPresent() && !changes.restores(id)) {
                governance.of(page).ifPresent(workflow -> {
                    var draft = new Draft(workflow, page, page);
                    languages.forEach(draft::changedUnversioned);
                    pages.add(draft.result());
                });
            }
        });
        results.values().forEach(changes.tree()::put);
        pages.stream()
                .filter(page -> !page.equals(changes.tree().require(page.id())))
                .forEach(changes::putExcused);
    }

    private void deleted(StoredItem item) {
        ItemId parent = item.parent();
        if (parent != null
                && changes.tree().item(parent).isPresent()
                && governance.isGovernedAtOrAbove(parent)
                && !wasPage(item)) {
            governance
                    .ownerBelow(changes.tree().require(parent))
                    .ifPresent(page -> noteOwner(page, List.of(changes.language())));
        }
    }

    private boolean wasPage(StoredItem item) {
        return ContentReader.system(changes.keep(Definitions.class, () -> new Definitions(changes.before())))
                .item(item.id())
                .filter(Layout::isPageInAnyLanguage)
                .isPresent();
    }

    private void written(@Nullable StoredItem before, StoredItem after) {
        // A new clone shows what its source has had approved, and one that is set free keeps the state of its text.
        if (before == null ? after.source() != null : !Objects.equals(before.source(), after.source())) {
            return;
        }
        Workflow workflow =
                governance.of(after).or(() -> inherited(before, after)).orElse(null);
        if (workflow == null) {
            return;
        }
        var draft = new Draft(workflow, before, after);
        for (Slot slot : new Change(after.id(), before, after).slots()) {
            if (slot.isVersion() && after.documents().containsKey(slot)) {
                draft.changedVersion(slot);
            }
        }
        if (before != null) {
            draft.followUnversioned(before, after);
        }
        StoredItem result = draft.result();
        if (!result.equals(after)) {
            results.put(after.id(), result);
        }
        if (!draft.languages.isEmpty()) {
            governance.owner(after).ifPresent(page -> noteOwner(page, draft.languages));
        }
    }

    /** An item stays in its workflow when it is moved away, copied, or given another template. */
    private Optional<Workflow> inherited(@Nullable StoredItem before, StoredItem after) {
        StoredItem item = requireNonNullElse(before, after);
        return item.languages().stream()
                .flatMap(language -> governance.ofVersion(item.values(item.latestSlot(language))).stream())
                .filter(workflow -> workflow.initial() != null && !Templates.isPattern(changes.tree(), after))
                .findFirst();
    }

    private void noteOwner(StoredItem page, Collection<Language> languages) {
        owners.computeIfAbsent(page.id(), id -> new LinkedHashSet<>()).addAll(languages);
    }

    /** One item on its way from what the action has made of it to what is stored. */
    private final class Draft {
        private final Workflow workflow;
        private final @Nullable StoredItem before;
        private final Set<Language> languages = new LinkedHashSet<>();
        private StoredItem item;
        private Review review;

        Draft(Workflow workflow, @Nullable StoredItem before, StoredItem after) {
            this.workflow = workflow;
            this.before = before;
            this.item = after;
            if (before == null) {
                review = Review.NONE;
            } else if (approvals.hasWaiting(before) && before.value(Slot.SHARED, SystemFields.REVIEW) != null) {
                review = Review.on(before);
            } else {
                // For an imported item whose draft waits already, the import is the approval.
                review = new Review(changes.before().step(), Map.of());
            }
        }

        void changedVersion(Slot slot) {
            Language language = requireNonNull(slot.language());
            FieldValues now = item.values(slot);
            if (before == null || !before.documents().containsKey(slot)) {
                boolean givenByAdministrator = before == null
                        && changes.model(item.id()).isEmpty()
                        && now.get(SystemFields.WORKFLOW_STATE) != null;
                item = givenByAdministrator ? item : item.with(slot, started(now));
                changed(language, language);
            } else if (Bookkeeping.differInContent(before.values(slot), now)) {
                boolean stateGiven = !Objects.equals(
                        before.value(slot, SystemFields.WORKFLOW_STATE), now.get(SystemFields.WORKFLOW_STATE));
                if (!approvals.waits(now) && !stateGiven) {
                    if (slot.version() != item.latestVersion(language)) {
                        throw new WorkflowRefusal.ApprovedVersion(changes.tree().path(item), language, slot.version())
                                .exception();
                    }
                    addVersion(language);
                    item = item.with(slot, before.values(slot));
                }
                changed(language, language);
            }
        }

        void followUnversioned(StoredItem was, StoredItem now) {
            if (approvals.hasWaiting(was)
                    && !approvals.hasWaiting(item)
                    && !item.documents().keySet().containsAll(was.documents().keySet())) {
                // Removing a draft is no way to have its layout approved.
                review.approved(item, changes.before())
                        .ifPresent(then -> item = Bookkeeping.withUnversionedOf(then, item));
            }
            if (!was.template().equals(now.template())) {
                changed(changedUnversioned(changes.language()), null);
            }
            for (Slot slot : new Change(now.id(), was, now).slots()) {
                if (!slot.isVersion() && Bookkeeping.differInContent(was.values(slot), now.values(slot))) {
                    changed(
                            changedUnversioned(requireNonNullElse(slot.language(), changes.language())),
                            slot.language());
                }
            }
        }

        /** Values without versions wait with some version: the author's language, or else one that waits, or else any. */
        Language changedUnversioned(Language wanted) {
            Language language = Stream.of(
                            item.languages().stream().filter(wanted::equals),
                            approvals.waitingIn(item).stream(),
                            item.languages().stream().filter(Language.ENGLISH::equals),
                            item.languages().stream())
                    .flatMap(each -> each)
                    .findFirst()
                    .orElse(wanted);
            if (item.latestVersion(language) > 0 && !approvals.waits(item.values(item.latestSlot(language)))) {
                addVersion(language);
            }
            changed(language, language);
            return language;
        }

        private void changed(Language language, @Nullable Language scope) {
            languages.add(language);
            review = review.changedBy(author, scope);
        }

        private void addVersion(Language language) {
            if (item.versions(language).size() >= AddVersion.MAX_VERSIONS) {
                throw new VersionRefusal.TooManyVersions(changes.tree().path(item), language, AddVersion.MAX_VERSIONS)
                        .exception();
            }
            Slot latest = item.latestSlot(language);
            item = item.with(
                    new Slot(language, latest.version() + 1),
                    started(item.values(latest).without(SystemFields.STAMPS)));
        }

        private FieldValues started(FieldValues version) {
            return version.with(
                    SystemFields.WORKFLOW_STATE,
                    requireNonNull(workflow.initial()).braced());
        }

        StoredItem result() {
            if (!approvals.hasWaiting(item)) {
                return item.with(Slot.SHARED, SystemFields.REVIEW, null);
            }
            boolean hasOwn = !item.ownText(SystemFields.WORKFLOW).isEmpty()
                    || governance.owner(item).isPresent();
            return review.writtenOn(
                    hasOwn
                            ? item
                            : item.with(
                                    Slot.SHARED,
                                    SystemFields.WORKFLOW,
                                    workflow.id().braced()));
        }
    }
}
