package org.pandocms.web.components;

import java.util.Optional;
import java.util.Set;
import org.pandocms.web.views.ViewScope;

/** HTML from a rendering item, as it is. */
record SnippetPresenter(String html) implements Presenter {
    @Override
    public Optional<Set<String>> placeholders() {
        return Optional.of(Set.of());
    }

    @Override
    public void present(ViewScope scope) {
        scope.out().html(html);
    }
}
