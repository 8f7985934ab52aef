package org.pandocms.web.components;

import java.util.Optional;
import java.util.Set;
import org.pandocms.core.api.ComponentKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.web.views.PageContext;
import org.pandocms.web.views.ViewScope;

/** A kind of component that an extension brings. */
record KindPresenter(ComponentKind kind, ItemId rendering, Set<String> opened) implements Presenter {
    @Override
    public Optional<Set<String>> placeholders() {
        return Optional.of(opened);
    }

    @Override
    public void present(ViewScope scope) {
        PageContext page = scope.context();
        scope.lasts(kind.lifetime());
        kind.render(page.view(page.links().reader().require(rendering).inAnyLanguage()), scope, scope.out());
    }
}
