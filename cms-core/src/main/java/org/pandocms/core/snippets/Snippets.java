package org.pandocms.core.snippets;

import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;

/** A snippet's HTML is served as it is, so only one below {@code /layout}, where authors have no rights, counts. */
public final class Snippets {
    private Snippets() {}

    /** Empty if the rendering is no snippet. */
    public static Optional<String> htmlOf(ContentReader reader, ItemId rendering) {
        return ContentReader.system(reader.definitions())
                .in(reader.language())
                .item(rendering)
                .filter(item -> item.templateId().equals(SystemIds.SNIPPET_TEMPLATE)
                        && item.ancestry().contains(SystemIds.LAYOUT))
                .map(item -> item.inAnyLanguage().text(SystemFields.SNIPPET_HTML));
    }
}
