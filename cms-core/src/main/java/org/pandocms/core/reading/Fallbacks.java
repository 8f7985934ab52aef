package org.pandocms.core.reading;

import java.util.Optional;
import org.pandocms.core.item.Language;

/** Tells authors whose words they see in a language that has none of its own. */
public final class Fallbacks {
    private Fallbacks() {}

    /** The nearest of the languages that the item's language falls back to in which it has a version. */
    public static Optional<Language> sourceOf(Item item) {
        return item.reader().definitions().languages().fallbacksOf(item.language()).stream()
                .filter(item.languages()::contains)
                .findFirst();
    }
}
