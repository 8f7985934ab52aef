package org.pandocms.web.components;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.ComponentModel;
import org.pandocms.web.themes.View;
import org.pandocms.web.views.ViewEngine;
import org.pandocms.web.views.ViewScope;

/** A Thymeleaf view, with or without a Java model. */
record ViewPresenter(ViewEngine engine, View view, @Nullable ComponentModel model) implements Presenter {
    @Override
    public Optional<Set<String>> placeholders() {
        return Optional.of(view.placeholders());
    }

    @Override
    public void present(ViewScope scope) {
        if (model != null) {
            scope.lasts(model.lifetime());
        }
        engine.render(view, scope, model == null ? Map.of() : Collections.singletonMap("model", model.build(scope)));
    }
}
