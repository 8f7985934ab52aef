package org.pandocms.web.items;

import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.web.rest.Inputs;

/** What a route is asked to do. A batch takes the same commands. */
public interface Command {
    /**
     * What a command is about.
     *
     * @param given an id or a path; null where a batch names none
     * @param version 0 for the latest
     */
    record Target(@Nullable String given, Language language, int version) {
        public String item() {
            return Inputs.required("item", given);
        }
    }

    Action<ItemId> on(Target target);
}
