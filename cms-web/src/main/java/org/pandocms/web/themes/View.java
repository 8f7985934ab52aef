package org.pandocms.web.themes;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Thymeleaf file, as one theme uses it.
 *
 * @param name its own theme's name and its path there
 * @param file where a developer finds it
 * @param placeholders the names that it and the files that it includes open, in lower case
 * @param varies whether it reads the clock or dice behind Pando's back, so that its result can't be kept
 */
public record View(String name, String file, String source, Set<String> placeholders, boolean varies) {
    /** Views are part of cache keys, and one theme has one view of each name. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof View that && name.equals(that.name);
    }
}
