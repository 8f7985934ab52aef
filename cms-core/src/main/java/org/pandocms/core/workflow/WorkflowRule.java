package org.pandocms.core.workflow;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.approval.Bookkeeping;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.templates.Templates;

/** Starts a draft where an author changes what is approved, and closes the other ways to change it. */
public final class WorkflowRule implements CommitRule {
    /** A site from a blueprint starts with its pages as they are approved there. */
    private static final String NEW_SITE = "site:create";

    @Override
    public void expand(ChangeSet changes) {
        if (changes.cause() == Cause.EDIT && !changes.event().equals(NEW_SITE)) {
            new Drafting(changes).run();
        }
    }

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        if (!changes.cause().isByHand()) {
            return;
        }
        var approvals = new Approvals(changes.before());
        for (Change change : changed) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (before == null || changes.isExcused(change.id())) {
                continue;
            }
            if (!changes.author().administrator()) {
                checkStateRights(changes, approvals, change, before);
            }
            if (after == null && before.template().equals(WorkflowIds.STATE) && !Approvals.isFinal(before)) {
                checkUnused(changes, before);
            } else if (after != null && changes.cause() == Cause.UNDO) {
                checkUndo(changes, approvals, before, after);
            }
        }
    }

    /** A state can deny writing and deleting what is in it. Unlike other rights, these are given unless they are denied. */
    private static void checkStateRights(ChangeSet changes, Approvals approvals, Change change, StoredItem before) {
        Right right = change.after() == null ? Right.DELETE_IN_STATE : Right.WRITE_IN_STATE;
        for (Language language : approvals.waitingIn(before)) {
            StoredItem state = approvals
                    .stateOf(before.values(before.latestSlot(language)))
                    .orElseThrow();
            Access access = changes.keep(
                    Access.class,
                    () -> new Access(changes.before(), new Templates(changes.before()), changes.author()));
            if (access.denies(right, state.id())
                    && (change.after() == null
                            || change.values().stream().anyMatch(value -> concerns(value, language)))) {
                throw new WorkflowRefusal.ClosedState(changes.tree().lastPath(before), state.name()).exception();
            }
        }
    }

    private static boolean concerns(Change.Value value, Language language) {
        return !Bookkeeping.FIELDS.contains(value.field())
                && (value.slot().language() == null
                        || language.equals(value.slot().language()));
    }

    /** A version whose state is gone counts as approved. */
    private static void checkUnused(ChangeSet changes, StoredItem state) {
        long users = changes.links().to(List.of(state.id())).stream()
                .filter(link -> link.field().equals(SystemFields.WORKFLOW_STATE)
                        && changes.tree().item(link.item()).isPresent())
                .count();
        if (users > 0) {
            throw new WorkflowRefusal.StateInUse(state.name(), users).exception();
        }
    }

    /** An undo starts no draft, so it must leave alone what may go live. It may always bring back an item exactly as it was. */
    private static void checkUndo(ChangeSet changes, Approvals approvals, StoredItem before, StoredItem after) {
        boolean inWorkflow = before.documents().keySet().stream()
                .anyMatch(slot -> slot.isVersion()
                        && approvals.stateOf(before.values(slot)).isPresent());
        Snapshot undone = changes.undone().orElse(null);
        if (!inWorkflow || undone == null || undone.item(before.id()).equals(Optional.of(before))) {
            return;
        }
        StoredItem was = approvals.asApproved(before, changes.before());
        StoredItem now = approvals.asApproved(after, changes.before());
        boolean hasApproved = now.documents().keySet().stream()
                .anyMatch(slot -> slot.isVersion() && !approvals.waits(now.values(slot)));
        if (hasApproved
                && (!was.template().equals(now.template())
                        || new Change(now.id(), was, now)
                                .slots().stream()
                                        .filter(slot -> !slot.isVersion()
                                                || (now.documents().containsKey(slot)
                                                        && !approvals.waits(now.values(slot))))
                                        .anyMatch(slot ->
                                                Bookkeeping.differInContent(was.values(slot), now.values(slot))))) {
            throw new WorkflowRefusal.UndoOfApproved(changes.tree().path(after)).exception();
        }
    }
}
