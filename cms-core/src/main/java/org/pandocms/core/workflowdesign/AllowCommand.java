package org.pandocms.core.workflowdesign;

import java.util.List;
import java.util.Map;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.rights.SecurityRules;

/** Lets a role run a command, or stops it. */
public record AllowCommand(String command, String role, boolean allowed, Roles roles) implements Action<ItemId> {
    /** No entry, then no inheritance, then a denial. That is last, since it also stops those whom another role allows. */
    private static final List<Rule.Effect> WAYS_TO_STOP =
            List.of(Rule.Effect.INHERIT, Rule.Effect.STOP, Rule.Effect.DENY);

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Access.requireAdministrator(changes.author(), "design workflows");
        Item item = ContentReader.within(changes).require(command).inAnyLanguage();
        if (!roles.names().contains(role)) {
            throw new DesignRefusal.NoSuchRole(role).exception();
        }
        SecurityRules rights = SecurityRules.parse(item.text(SystemFields.SECURITY));
        for (Rule.Effect effect : allowed ? List.of(Rule.Effect.ALLOW) : WAYS_TO_STOP) {
            new SaveFields(
                            item.id(),
                            item.language(),
                            0,
                            Map.of(
                                    "__Security",
                                    rights.with(new Rule(true, role, false, effect, Right.RUN_COMMAND.toString()))
                                            .written()),
                            null)
                    .applyTo(changes);
            if (roles.mayRun(role, item.id(), Definitions.of(changes)) == allowed) {
                return item.id();
            }
        }
        throw new DesignRefusal.Overruled(role, item.displayName()).exception();
    }

    @Override
    public String event() {
        return "item:save";
    }
}
