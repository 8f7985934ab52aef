package org.pandocms.core.workflowdesign;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.workflow.ActionKind;

/**
 * What keeps a workflow from working. None stops a save, since a workflow is built step by step.
 *
 * @param at the id of the workflow, state or command
 */
public record Fault(Fault.Kind kind, String at) {
    public enum Kind {
        NO_INITIAL,
        NO_FINAL,
        UNREACHABLE,
        DEAD_END,
        LEADS_NOWHERE,
        NOBODY_MAY_RUN
    }

    static List<Fault> in(String workflow, @Nullable String initial, List<Design.State> states) {
        Map<String, Design.State> byId = states.stream().collect(Collectors.toMap(Design.State::id, state -> state));
        var faults = new ArrayList<Fault>();
        if (initial == null) {
            faults.add(new Fault(Kind.NO_INITIAL, workflow));
        }
        if (states.stream().noneMatch(Design.State::isFinal)) {
            faults.add(new Fault(Kind.NO_FINAL, workflow));
        }
        Set<String> reached = initial == null ? byId.keySet() : reachedFrom(initial, byId);
        for (Design.State state : states) {
            if (!reached.contains(state.id())) {
                faults.add(new Fault(Kind.UNREACHABLE, state.id()));
            }
            if (!state.isFinal() && exits(state, byId).isEmpty()) {
                faults.add(new Fault(Kind.DEAD_END, state.id()));
            }
            for (Design.Command command : offered(state).toList()) {
                // A command may be there for its actions alone.
                if (command.next() == null
                        ? command.actions().stream().allMatch(step -> step.kind() == ActionKind.UNKNOWN)
                        : !byId.containsKey(command.next())) {
                    faults.add(new Fault(Kind.LEADS_NOWHERE, command.id()));
                }
                if (command.roles().isEmpty()) {
                    faults.add(new Fault(Kind.NOBODY_MAY_RUN, command.id()));
                }
            }
        }
        return faults;
    }

    private static Set<String> reachedFrom(String initial, Map<String, Design.State> states) {
        var reached = new HashSet<String>();
        var waiting = new ArrayDeque<>(List.of(initial));
        while (!waiting.isEmpty()) {
            String id = waiting.remove();
            if (reached.add(id)) {
                waiting.addAll(exits(requireNonNull(states.get(id)), states));
            }
        }
        return reached;
    }

    private static List<String> exits(Design.State state, Map<String, Design.State> states) {
        return offered(state)
                .flatMap(command -> Stream.ofNullable(command.next()))
                .filter(next -> states.containsKey(next) && !next.equals(state.id()))
                .toList();
    }

    private static Stream<Design.Command> offered(Design.State state) {
        return state.commands().stream().filter(command -> !command.hidden());
    }
}
