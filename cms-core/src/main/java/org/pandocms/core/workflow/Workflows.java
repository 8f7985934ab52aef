package org.pandocms.core.workflow;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.journal.Journal;
import org.pandocms.core.outbox.Outbox;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.scheduling.Bundles;
import org.pandocms.core.scheduling.Scheduler;

/** Tells where an item stands in its workflow, and moves it on. */
public final class Workflows {
    /**
     * Where one version stands.
     *
     * @param state null for a version from before the item came under the workflow. It may go live, and an edit starts a draft
     * @param commands those that the item's reader may run
     */
    public record Standing(Workflow workflow, Workflow.@Nullable State state, List<Workflow.Command> commands) {
        public boolean waits() {
            return state != null && !state.isFinal();
        }
    }

    private final Journal journal;
    private final Reviews reviews;
    private final Messages messages;
    private final Bundles bundles;
    private final Scheduler scheduler;

    public Workflows(
            Journal journal, Reviews reviews, Outbox outbox, Accounts accounts, Bundles bundles, Scheduler scheduler) {
        this.journal = journal;
        this.reviews = reviews;
        this.messages = new Messages(outbox, accounts);
        this.bundles = bundles;
        this.scheduler = scheduler;
    }

    /** Those that the user may read. */
    public static List<Workflow> all(ContentReader draft) {
        Access.requireAuthor(draft.user());
        return new Governance(draft.definitions())
                .workflows().stream()
                        .filter(workflow -> draft.mayRead(workflow.id()))
                        .toList();
    }

    /** Empty for an item that is under no workflow. */
    public static Optional<Standing> standing(Item item) {
        return standing(item, new Governance(item.reader().definitions()));
    }

    /** Whether neither its own state nor, for a clone, its source's keeps the version from going live. */
    public static boolean isApproved(Item item) {
        Approvals approvals = new Governance(item.reader().definitions()).approvals();
        return !approvals.waits(Transition.valuesOf(item))
                && !approvals.waitsForSource(item.stored(), new Slot(item.language(), item.version()));
    }

    static Optional<Standing> standing(Item item, Governance governance) {
        FieldValues version = Transition.valuesOf(item);
        Optional<Workflow.State> state = governance.stateOf(version);
        return governance
                .ofVersion(version)
                .or(() -> governance.of(item.stored()))
                .map(workflow -> new Standing(
                        workflow,
                        state.orElse(null),
                        state.stream()
                                .flatMap(found -> found.commands().stream())
                                .filter(command -> Transition.mayRun(item, command))
                                .toList()));
    }

    /** What a command would move. Refuses as {@link #run} would for want of a right. */
    public static Transition rehearse(Item item, String command) {
        return Transition.of(item, command, Set.of());
    }

    /** When this returns, what its actions publish is live. If that has failed, the step stands, and the failure is listed with the bundles. */
    public ItemId run(User user, RunCommand request) {
        var step = new Stepping(request, reviews, messages, bundles);
        ItemId item = journal.commit(user, step).result();
        step.publishes().forEach(scheduler::runNow);
        step.custom().tell();
        return item;
    }
}
