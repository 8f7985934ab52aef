package org.pandocms.core.access;

import java.util.List;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.rights.Rule;

/**
 * Why someone has a right on an item, or lacks it.
 *
 * @param allowed by the rules and by all of the checks
 * @param levels the item, and then its ancestors that have a say, nearest first
 * @param checks what else the right depends on
 */
public record Explanation(boolean allowed, String reason, List<Level> levels, List<Check> checks) {
    /**
     * What one item says.
     *
     * @param rules the strongest first
     * @param decides whether it is the nearest that allows, denies or stops inheritance
     */
    public record Level(ItemId item, ItemPath path, boolean forDescendants, List<Rule> rules, boolean decides) {}

    /** One more thing that must hold. */
    public record Check(Kind kind, boolean holds, String reason) {}

    public enum Kind {
        READ,
        LANGUAGE,
        WORKFLOW
    }

    public Optional<Level> deciding() {
        return levels.stream().filter(Level::decides).findFirst();
    }
}
