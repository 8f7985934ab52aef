package org.pandocms.core.tasks;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;

/** Finds, for an import's report, the schedules that can't run. */
public final class UnrunnableSchedules {
    private UnrunnableSchedules() {}

    /** The path and the reason of each that is among the items, or whose command is. */
    public static List<String> among(Collection<ItemId> items, Tree draft, Commands commands) {
        Set<ItemId> wanted = Set.copyOf(items);
        return Schedule.all(new Definitions(draft), commands).stream()
                .filter(schedule -> wanted.contains(schedule.id())
                        || schedule.commandItem()
                                .filter(command -> wanted.contains(command.id()))
                                .isPresent())
                .flatMap(schedule ->
                        schedule.problem().map(problem -> draft.path(schedule.item()) + ": " + problem).stream())
                .sorted()
                .toList();
    }
}
