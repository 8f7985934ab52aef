package org.pandocms.core.workflowdesign;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.rights.SecurityRules;
import org.pandocms.core.workflow.WorkflowIds;

/** Makes a workflow that works as it is: any author submits a draft, and an approver approves or rejects it. */
public record StartWorkflow(String name) implements Action<ItemId> {
    private static final String APPROVER = User.qualified("Approver");

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Access.requireAdministrator(changes.author(), "design workflows");
        ItemId workflow = add(changes, WorkflowIds.FOLDER, name, WorkflowIds.WORKFLOW, Map.of());
        ItemId draft = add(changes, workflow, "Draft", WorkflowIds.STATE, Map.of("__Sortorder", "100"));
        ItemId awaiting = add(changes, workflow, "Awaiting Approval", WorkflowIds.STATE, Map.of("__Sortorder", "200"));
        ItemId approved =
                add(changes, workflow, "Approved", WorkflowIds.STATE, Map.of("__Sortorder", "300", "Final", "1"));
        add(changes, draft, "Submit", WorkflowIds.COMMAND, leadingTo(awaiting, Roles.EVERY_AUTHOR));
        add(changes, awaiting, "Approve", WorkflowIds.COMMAND, leadingTo(approved, APPROVER));
        add(changes, awaiting, "Reject", WorkflowIds.COMMAND, leadingTo(draft, APPROVER));
        return new SaveFields(workflow, Language.ENGLISH, 0, Map.of("Initial state", draft.braced()), null)
                .applyTo(changes);
    }

    private static Map<String, @Nullable String> leadingTo(ItemId state, String role) {
        return Map.of(
                "Next state",
                state.braced(),
                "__Security",
                new SecurityRules(List.of(new Rule(true, role, false, Rule.Effect.ALLOW, Right.RUN_COMMAND.toString())))
                        .written());
    }

    private static ItemId add(
            ChangeSet changes, ItemId parent, String name, ItemId template, Map<String, @Nullable String> fields) {
        return new CreateItem(parent.toString(), name, template.toString(), Language.ENGLISH, fields).applyTo(changes);
    }

    @Override
    public String event() {
        return "item:create";
    }
}
