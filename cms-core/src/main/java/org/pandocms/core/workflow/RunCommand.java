package org.pandocms.core.workflow;

import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;

/**
 * Runs a workflow command on the latest version of an item in one language, and on its parts.
 *
 * @param command its name or id
 * @param assignee who is to go on with it, or empty for anyone
 * @param revision the step of the draft that the user saw, or 0. If the item or a part has changed since, it is refused
 * @param leftOut parts that stay as they are
 */
public record RunCommand(
        String item,
        Language language,
        String command,
        String comment,
        String assignee,
        long revision,
        Set<ItemId> leftOut) {
    public RunCommand(String item, Language language, String command, String comment) {
        this(item, language, command, comment, "", 0, Set.of());
    }
}
