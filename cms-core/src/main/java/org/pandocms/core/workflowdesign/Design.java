package org.pandocms.core.workflowdesign;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.workflow.ActionKind;

/** A workflow with all that its designer shows. */
public record Design(
        String id, String name, @Nullable String initial, boolean fourEyes, List<State> states, List<Fault> faults) {
    public record State(String id, String name, boolean isFinal, List<Command> commands, List<Step> actions) {}

    /**
     * One command.
     *
     * @param next as it is stored, so it may name what is no state of this workflow
     * @param roles those whose members may run it
     * @param others the users and the unknown roles that its own rights allow to run it
     */
    public record Command(
            String id,
            String name,
            @Nullable String next,
            boolean hidden,
            boolean asksForComment,
            List<String> roles,
            List<String> others,
            List<Step> actions) {}

    /** An action, with the values of the fields that its kind reads. */
    public record Step(String id, String name, ActionKind kind, Map<String, String> fields) {}
}
