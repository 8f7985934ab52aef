package org.pandocms.web.delivery;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.counters.Tally;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reads.Recording;
import org.pandocms.web.components.Presenter;
import org.pandocms.web.components.Presenters;
import org.pandocms.web.fragments.Fragment;
import org.pandocms.web.fragments.HeadAsset;
import org.pandocms.web.generic.GenericPage;
import org.pandocms.web.themes.View;
import org.pandocms.web.views.PageContext;
import org.pandocms.web.views.ViewEngine;
import org.pandocms.web.views.ViewScope;

/** Renders one page. Visitors, previews and the editor all get it from here; edit mode only adds markers and explanations. */
final class PageRender {

    private final PageContext page;
    private final Occasion occasion;
    private final ViewEngine engine;
    private final Cast cast;
    private final Explanations explanations;
    private final PageOutput out;
    private final Set<ItemId> reached = new HashSet<>();
    private final Set<ItemId> definitions = new HashSet<>();
    private final Set<ItemId> templates = new HashSet<>();
    private final Head head = new Head();
    private @Nullable GenericPage generic;
    private @Nullable Throwable firstFailure;

    PageRender(PageContext page, Occasion occasion) {
        this.page = page;
        this.occasion = occasion;
        this.out = page.editing() ? new MarkedOutput() : new PageOutput();
        this.engine = occasion.edition()
                .engine(occasion.edition().themes.named(page.links().site().theme()));
        this.cast = new Cast(page, engine);
        this.explanations = new Explanations(page, occasion.edition(), out, this::need);
    }

    /** Only a failure of the layout's own view is thrown. */
    String html() {
        write(layout(), null);
        engine.theme().ownAssets().forEach(url -> head.add(HeadAsset.of(url)));
        explanations.ofPage(engine.theme(), cast, reached);
        return head.addedTo(out.html.toString());
    }

    /** A component that the page's layout need not have, and so without others in its placeholders. */
    String htmlOf(Component component) {
        cast.add(component);
        out.component(component, false, () -> writeComponent(component));
        return out.html.toString();
    }

    /** Of the components that have been rendered. */
    Optional<Throwable> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    /** Only in edit mode. */
    RenderedDraft draft() {
        String html = html();
        var marked = (MarkedOutput) out;
        return new RenderedDraft(
                html,
                marked.layout(),
                marked.parts,
                marked.areas,
                page.marks().fields(),
                page.marks().frames(),
                cast.composition,
                cast.arrangement);
    }

    /** Counts the views of what {@link #html} has rendered. */
    Tally tally(boolean asked) {
        Optional.ofNullable(cast.composition.definition()).ifPresent(definitions::add);
        templates.add(page.page().templateId());
        templates.add(page.frame().templateId());
        return occasion.delivery()
                .pando
                .administration()
                .counters()
                .tallyOf(page.links().reader(), definitions, templates, asked);
    }

    /** Only in edit mode. It renders only if the views' sources leave a doubt. */
    List<Component> unshown() {
        if (Unopened.in(cast, reached).isEmpty()) {
            return List.of();
        }
        write(layout(), null);
        return Unopened.in(cast, reached).stream()
                .flatMap(each -> each.components().stream())
                .toList();
    }

    Cast cast() {
        return cast;
    }

    private Fragment layout() {
        View view = cast.layout;
        var scope = new ViewScope(page, null, page.page().id());
        if (view == null) {
            return byGenericView("layouts/page", scope, generic().layoutVariables());
        }
        return occasion.fragment(page, List.of(view, page.page().id()), () -> {
            engine.render(view, scope, Map.of());
            return scope.out().fragment();
        });
    }

    private void write(Fragment fragment, @Nullable Component owner) {
        fragment.assets().forEach(this::need);
        out.text(fragment.texts().get(0));
        for (int i = 0; i < fragment.gaps().size(); i++) {
            Fragment.Gap gap = fragment.gaps().get(i);
            writePlaceholder(owner, gap.name(), gap.repeat(), fragment.repeatsOf(gap.name()));
            out.text(fragment.texts().get(i + 1));
        }
    }

    private void writePlaceholder(@Nullable Component owner, String name, int repeat, int repeats) {
        out.area(owner, name, repeat, () -> {
            for (Component component : cast.arrangement.in(owner, name, repeat, repeats)) {
                if (explanations.areShown()) {
                    reached.add(component.uid());
                }
                out.component(component, cast.choiceOf(component).presenter() == null, () -> writeComponent(component));
            }
        });
    }

    private void need(HeadAsset asset) {
        head.add(asset);
        out.need(asset);
    }

    private void writeComponent(Component component) {
        Presenters.Choice choice = cast.choiceOf(component);
        String name = choice.rendering().name().isEmpty()
                ? "A component"
                : choice.rendering().name();
        Throwable failure = cast.failureOf(component);
        Fragment fragment = null;
        try {
            fragment = failure == null ? fragmentOf(component, choice.presenter(), name) : null;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            failure = e;
        }
        if (failure != null) {
            firstFailure = requireNonNullElse(firstFailure, failure);
            // The cause may lie outside, and pass.
            Recording.spoil();
            explanations.ofFailure(name, failure);
        } else if (fragment != null) {
            definitions.add(component.rendering());
            write(fragment, component);
            if (choice.presenter() != null && choice.presenter().placeholders().isEmpty()) {
                cast.arrangement
                        .placeholdersOf(component)
                        .keySet()
                        .forEach(placeholder -> writePlaceholder(component, placeholder, 0, 1));
            }
        }
    }

    /** Null if the datasource is missing or closed. The page must not stand in for it. */
    private @Nullable Fragment fragmentOf(Component component, @Nullable Presenter presenter, String name) {
        Datasource source =
                Datasource.of(component, page.page(), page.frame(), page.links().site());
        Item item = source instanceof Datasource.Found found ? found.item() : page.page();
        if (page.editing() && (presenter != null || !generic().isInHead(component))) {
            explanations.ofDatasource(name, component, source);
        }
        templates.add(item.templateId());
        var scope = new ViewScope(page, component, item.id());
        if (presenter == null) {
            return byGenericView(
                    "components/any/any",
                    scope,
                    generic().componentVariables(component, source instanceof Datasource.Found ? item : null));
        }
        return source instanceof Datasource.Missing
                ? null
                : occasion.fragment(page, List.of(presenter, component, item.id()), () -> {
                    presenter.present(scope);
                    return scope.out().fragment();
                });
    }

    /** The generic view looks at the whole page, so it is cached only as a part of that. */
    private Fragment byGenericView(String path, ViewScope scope, Map<String, Object> variables) {
        ViewEngine own = occasion.edition().engine(occasion.edition().themes.generic());
        own.render(own.theme().view(path).orElseThrow(), scope, variables);
        return scope.out().fragment();
    }

    private GenericPage generic() {
        if (generic == null) {
            generic = new GenericPage(page, cast.arrangement, cast::openerOf);
        }
        return generic;
    }
}
