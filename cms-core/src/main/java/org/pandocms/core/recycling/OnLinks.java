package org.pandocms.core.recycling;

import org.jspecify.annotations.Nullable;

/**
 * What a deletion does with the links that lead to the deleted items.
 *
 * @param replacement the id or path of the item to re-point them at; null to remove them
 */
public record OnLinks(boolean changed, @Nullable String replacement) {
    public static final OnLinks LEAVE = new OnLinks(false, null);
    public static final OnLinks REMOVE = new OnLinks(true, null);

    public static OnLinks repoint(String replacement) {
        return new OnLinks(true, replacement);
    }
}
