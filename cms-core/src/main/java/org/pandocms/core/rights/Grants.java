package org.pandocms.core.rights;

import org.pandocms.core.item.ItemId;
import org.pandocms.core.store.Snapshot;

/** Tells from the rules alone whether a user has any business in a branch. A nearer rule may still take a right away. */
public final class Grants {
    private Grants() {}

    /** Whether the user has the right on the item, or a rule on it or below gives it. */
    public static boolean existWithin(Access access, Snapshot draft, Right right, ItemId top) {
        return access.user().administrator()
                || access.allowsInAny(right, top)
                || draft.past().securedItems().stream()
                        .anyMatch(item ->
                                access.rulesOn(item).grantsAnywhere(access.user(), right) && draft.isWithin(item, top));
    }
}
