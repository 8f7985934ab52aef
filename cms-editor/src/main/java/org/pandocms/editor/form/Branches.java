package org.pandocms.editor.form;

import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;

/** The top branches that an author is shown. Those that developers keep are in the way of one who can change nothing in them. */
public final class Branches {
    private Branches() {}

    public static boolean isShown(Pando pando, User user, ItemId top) {
        return top.equals(SystemIds.CONTENT)
                || top.equals(SystemIds.MEDIA_LIBRARY)
                || pando.readers().worksIn(user, top);
    }
}
