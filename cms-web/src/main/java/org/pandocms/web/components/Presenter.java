package org.pandocms.web.components;

import java.util.Optional;
import java.util.Set;
import org.pandocms.web.views.ViewScope;

/** One way to show a component. Two that are equal show the same item alike, so a presenter is part of a cache key. */
public interface Presenter {
    /** The placeholders that it opens, in lower case. Empty if it opens none itself, and those that have components follow it. */
    Optional<Set<String>> placeholders();

    /** Writes to the scope's output. */
    void present(ViewScope scope);
}
