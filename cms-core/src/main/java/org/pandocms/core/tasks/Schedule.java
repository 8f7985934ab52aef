package org.pandocms.core.tasks;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.api.TaskCommand;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;

/** A schedule item in one state of the draft. Each part is read when it is asked for, and refuses a value that is bad. */
record Schedule(StoredItem item, Definitions draft, Commands commands) {
    private static final int MAX_PARAMETERS = 10_000;

    /** Those that count: the ones below the folder of schedules, at any depth. */
    static List<Schedule> all(Definitions draft, Commands commands) {
        Tree tree = draft.tree();
        return tree.subtree(TaskIds.SCHEDULES).stream()
                .flatMap(id -> tree.item(id).stream())
                .filter(item -> draft.templates().get(item.template()).is(TaskIds.SCHEDULE_TEMPLATE))
                .map(item -> new Schedule(item, draft, commands))
                .toList();
    }

    ItemId id() {
        return item.id();
    }

    String text(ItemId field) {
        return draft.templates().sharedValue(item, field).strip();
    }

    boolean isEnabled() {
        return !draft.templates().isOn(item, TaskIds.DISABLED);
    }

    /** Empty for a schedule that runs only on request. */
    Optional<Timing> timing() {
        ZoneId zone = Timing.zone(text(TaskIds.TIME_ZONE));
        return Optional.of(text(TaskIds.SCHEDULE))
                .filter(text -> !text.isEmpty())
                .map(text -> Timing.parse(text, zone));
    }

    Optional<StoredItem> commandItem() {
        return ItemId.parse(text(TaskIds.COMMAND))
                .flatMap(draft.tree()::item)
                .filter(found -> draft.templates().get(found.template()).is(TaskIds.COMMAND_TEMPLATE));
    }

    /** The command, which has accepted the parameters. */
    TaskCommand command() {
        StoredItem named = commandItem()
                .orElseThrow(
                        () -> new TaskRefusal.BadValue("Command", text(TaskIds.COMMAND), "It names no command item.")
                                .exception());
        TaskCommand command = commands.named(
                draft.templates().sharedValue(named, TaskIds.TYPE).strip());
        Map<String, String> parameters = parameters();
        try {
            command.check(parameters);
        } catch (RuntimeException | LinkageError refused) {
            throw badParameters(requireNonNullElse(refused.getMessage(), refused.toString()));
        }
        return command;
    }

    Map<String, String> parameters() {
        if (text(TaskIds.PARAMETERS).length() > MAX_PARAMETERS) {
            throw badParameters("It is longer than " + MAX_PARAMETERS + " characters.");
        }
        return Collections.unmodifiableMap(NameValues.parse(text(TaskIds.PARAMETERS)));
    }

    private RefusedException badParameters(String problem) {
        return new TaskRefusal.BadValue("Parameters", text(TaskIds.PARAMETERS), problem).exception();
    }

    /** Why it can't run. */
    Optional<String> problem() {
        try {
            timing();
            command();
            NamedItems.check(text(TaskIds.ITEMS), draft);
            return Optional.empty();
        } catch (RefusedException bad) {
            return Optional.of(bad.refusal().message());
        }
    }

    /** Its times in plain words, or as they are written if they can't be read. */
    String words() {
        try {
            return timing().map(timing -> timing.times().words()).orElse("Only on request");
        } catch (RefusedException bad) {
            return text(TaskIds.SCHEDULE);
        }
    }
}
