package org.pandocms.core.locks;

import java.time.Instant;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;

/**
 * One user's hold on an item in all its languages, and on its own content if it is a page.
 *
 * @param owner the user's name, with its domain
 * @param lastActive when the owner last checked out or changed anything, to within a minute
 */
public record Lock(ItemId item, String owner, Instant since, Instant lastActive) {
    public boolean isHeldBy(User user) {
        return Names.key(owner).equals(Names.key(user.name()));
    }
}
