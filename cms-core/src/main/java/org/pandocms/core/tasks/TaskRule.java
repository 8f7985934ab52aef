package org.pandocms.core.tasks;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.journal.CommitRule;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.rights.Access;
import org.pandocms.core.store.Change;

/**
 * Tasks run with the system's rights, so only administrators may change them. A value that can't be run is refused when
 * it is saved. Only what changes is judged, so a schedule can be filled in, or an imported one mended, field by field.
 */
public final class TaskRule implements CommitRule {
    private final Commands commands;
    private final Runnable onChange;

    /** The last is told when a command or schedule has changed. */
    public TaskRule(Commands commands, Runnable onChange) {
        this.commands = commands;
        this.onChange = onChange;
    }

    @Override
    public void check(ChangeSet changes, List<Change> changed) {
        Definitions draft = Definitions.of(changes);
        boolean any = false;
        for (Change change : changed) {
            boolean task = isTask(draft, change.before()) || isTask(draft, change.after());
            any |= task;
            if (changes.isExcused(change.id())) {
                continue;
            }
            // A folder that is moved in or out would take its schedules along.
            if (!changes.author().administrator()
                    && (task
                            || isInTasks(changes.before(), change.before())
                            || isInTasks(changes.tree(), change.after()))) {
                Access.requireAdministrator(changes.author(), "change scheduled tasks");
            }
            StoredItem after = change.after();
            if (task && after != null && changes.cause() == Cause.EDIT) {
                checkValues(draft, Optional.ofNullable(change.before()).or(() -> changes.model(change.id())), after);
            }
        }
        if (any) {
            changes.record(ledger -> ledger.afterwards(onChange));
        }
    }

    private static boolean isTask(Definitions draft, @Nullable StoredItem item) {
        return item != null
                && (is(draft, item, TaskIds.SCHEDULE_TEMPLATE) || is(draft, item, TaskIds.COMMAND_TEMPLATE));
    }

    private static boolean is(Definitions draft, StoredItem item, ItemId template) {
        return draft.templates().get(item.template()).is(template);
    }

    private static boolean isInTasks(Tree tree, @Nullable StoredItem item) {
        return item != null && tree.isWithin(item, TaskIds.TASKS);
    }

    private void checkValues(Definitions draft, Optional<StoredItem> earlier, StoredItem item) {
        Predicate<ItemId> isNew = field -> !item.ownText(field)
                .equals(earlier.map(was -> was.ownText(field)).orElse(""));
        if (is(draft, item, TaskIds.COMMAND_TEMPLATE)) {
            if (isNew.test(TaskIds.TYPE) && !item.ownText(TaskIds.TYPE).isEmpty()) {
                commands.named(item.ownText(TaskIds.TYPE));
            }
            return;
        }
        var schedule = new Schedule(item, draft, commands);
        if (isNew.test(TaskIds.TIME_ZONE)) {
            Timing.zone(schedule.text(TaskIds.TIME_ZONE));
        }
        if (isNew.test(TaskIds.SCHEDULE)) {
            schedule.timing();
        }
        if (isNew.test(TaskIds.ITEMS)) {
            NamedItems.check(schedule.text(TaskIds.ITEMS), draft);
        }
        if ((isNew.test(TaskIds.COMMAND) || isNew.test(TaskIds.PARAMETERS))
                && !schedule.text(TaskIds.COMMAND).isEmpty()) {
            schedule.command();
        }
    }
}
