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

/** Lets a role run a command, or stops it. */
public record AllowCommand(String command, String role, boolean allowed, Roles roles) implements Action<ItemId> {
    /** No entry, then no inheritance, then a denial. That is last, since it also stops those whom another role allows. */
    private static final List<String> WAYS_TO_STOP = List.of("", "!", "-");

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Access.requireAdministrator(changes.author(), "design workflows");
        Item item = ContentReader.within(changes).require(command).inAnyLanguage();
        if (!roles.names().contains(role)) {
            throw new DesignRefusal.NoSuchRole(role).exception();
        }
        CommandRights rights = CommandRights.parse(item.text(SystemFields.SECURITY));
        for (String sign : allowed ? List.of("+") : WAYS_TO_STOP) {
            new SaveFields(
                            item.id(),
                            item.language(),
                            0,
                            Map.of("__Security", rights.with(role, sign).written()),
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
