package org.pandocms.web.delivery;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.composition.Devices;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Opener;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.web.components.Presenters;
import org.pandocms.web.themes.FirstView;
import org.pandocms.web.themes.View;
import org.pandocms.web.views.PageContext;
import org.pandocms.web.views.ViewEngine;

/** The components of one page, with what presents each and where it stands. It is settled before anything is rendered. */
final class Cast {
    final Composition composition;
    final Arrangement arrangement;

    /** Null if the theme has no view for the page's layout. */
    final @Nullable View layout;

    private final Presenters presenters;
    private final Map<ItemId, Presenters.Choice> choices = new HashMap<>();
    private final Map<ItemId, Throwable> failures = new HashMap<>();

    Cast(PageContext page, ViewEngine engine) {
        ContentReader reader = page.links().reader();
        this.composition = Composition.of(
                page.frame(),
                page.links().site(),
                page.editing() ? SystemIds.DEFAULT_DEVICE : Devices.choose(reader, page::parameter, page::agentHas));
        this.presenters = new Presenters(page, engine);
        for (Component component : composition.components()) {
            try {
                choices.put(component.uid(), presenters.of(component));
            } catch (RuntimeException | LinkageError failure) {
                choices.put(component.uid(), new Presenters.Choice(Rendering.of(reader, component.rendering()), null));
                failures.put(component.uid(), failure);
            }
        }
        Rendering definition = Rendering.of(reader, composition.definition());
        this.layout = engine.theme().layout(definition.name()).orElse(null);
        this.arrangement = new Arrangement(
                composition.components(),
                new Opener(
                        definition.name(),
                        layout == null ? definition.placeholders() : layout.placeholders(),
                        layout != null),
                this::openerOf);
    }

    /** Takes in a component that the page's layout need not have. It must have a view. */
    void add(Component component) {
        Presenters.Choice choice = presenters.of(component);
        if (choice.presenter() == null) {
            throw new IllegalArgumentException(
                    "The theme has no view for " + choice.rendering().name());
        }
        choices.put(component.uid(), choice);
    }

    Presenters.Choice choiceOf(Component component) {
        return requireNonNull(choices.get(component.uid()));
    }

    /** Why nothing could be chosen for it. */
    @Nullable
    Throwable failureOf(Component component) {
        return failures.get(component.uid());
    }

    Opener openerOf(Component component) {
        return choiceOf(component).opener();
    }

    Map<ItemId, DraftRenderer.Stage> stages() {
        var stages = new HashMap<ItemId, DraftRenderer.Stage>();
        Optional.ofNullable(composition.definition())
                .ifPresent(
                        id -> stages.put(id, layout == null ? DraftRenderer.Stage.NO_VIEW : FirstView.stageOf(layout)));
        composition
                .components()
                .forEach(component ->
                        stages.put(component.rendering(), choiceOf(component).stage()));
        return stages;
    }
}
