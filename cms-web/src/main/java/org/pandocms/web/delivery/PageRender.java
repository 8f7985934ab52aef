package org.pandocms.web.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.Opener;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.reading.Item;
import org.pandocms.core.urls.UrlPaths;
import org.pandocms.web.generic.GenericPage;
import org.pandocms.web.themes.Theme;
import org.pandocms.web.themes.View;
import org.pandocms.web.views.CmsDialect;
import org.pandocms.web.views.PageContext;
import org.pandocms.web.views.ViewScope;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Renders one page. Visitors, previews and the editor all get it from here; edit mode only adds markers. */
public final class PageRender {
    private static final System.Logger LOG = System.getLogger(PageRender.class.getName());
    private static final TemplateEngine ENGINE = engine();
    private static final View GENERIC_LAYOUT = Theme.GENERIC.layout("page").orElseThrow();
    private static final View GENERIC_COMPONENT = Theme.GENERIC.component("any").orElseThrow();

    private final PageContext page;
    private final Theme theme;
    private final Map<String, Object> pageVariables;
    private final Map<ItemId, Opener> openers = new HashMap<>();
    private final @Nullable View layoutView;
    private final Arrangement arrangement;
    private @Nullable GenericPage generic;

    private PageRender(PageContext page) {
        this.page = page;
        this.theme = new Theme(Names.dashed(page.links().site().theme()));
        this.pageVariables = page.variables();
        Layout layout = Layout.of(page.frame());
        layout.problems().forEach(problem -> LOG.log(System.Logger.Level.WARNING, "{0}: {1}", page.page(), problem));
        Rendering definition = Rendering.of(page.page().reader(), layout.definition());
        this.layoutView = theme.layout(definition.name()).orElse(null);
        layout.components()
                .forEach(component -> openers.computeIfAbsent(component.rendering(), id -> {
                    Rendering rendering = Rendering.of(page.page().reader(), id);
                    return opener(rendering, theme.component(rendering.name()).orElse(null));
                }));
        this.arrangement = new Arrangement(layout.components(), opener(definition, layoutView), this::openerOf);
    }

    public static String html(PageContext page) {
        return new PageRender(page).layout();
    }

    private String layout() {
        var variables = new HashMap<String, Object>(Map.of("item", page.view(page.page()), "params", Map.of()));
        if (layoutView != null) {
            return render(layoutView, theme, null, variables);
        }
        variables.putAll(generic().layoutVariables());
        return render(GENERIC_LAYOUT, Theme.GENERIC, null, variables);
    }

    private String component(Component component) {
        Optional<View> view = theme.component(openerOf(component).name());
        String html;
        if (view.isEmpty()) {
            html = render(GENERIC_COMPONENT, Theme.GENERIC, component, generic().componentVariables(component));
        } else {
            // A datasource that is missing or closed must not be replaced by the page.
            Optional<Item> item = component.datasource().isEmpty()
                    ? Optional.of(page.page())
                    : component
                            .datasourceOn(page.frame())
                            .map(found -> found.in(page.page().language()));
            html = item.map(found -> render(
                            view.get(),
                            theme,
                            component,
                            Map.of("item", page.view(found), "params", component.parameters())))
                    .orElse("");
        }
        return marked("component", component.uid().toString(), html);
    }

    private String placeholder(@Nullable Component owner, String name) {
        String html = arrangement.in(owner, name).stream().map(this::component).collect(Collectors.joining());
        return marked("placeholder", UrlPaths.encode(name), html);
    }

    private String render(View view, Theme from, @Nullable Component owner, Map<String, Object> variables) {
        var context = new Context(page.page().language().locale(), pageVariables);
        context.setVariables(variables);
        context.setVariable(ViewScope.VARIABLE, new ViewScope(page, from, name -> placeholder(owner, name)));
        return ENGINE.process(view.resource(), context);
    }

    private String marked(String kind, String id, String html) {
        return page.editing() ? "<!--pando:" + kind + " " + id + " -->" + html + "<!--/pando:" + kind + "-->" : html;
    }

    private GenericPage generic() {
        if (generic == null) {
            generic = new GenericPage(page, arrangement, this::openerOf, layoutView == null);
        }
        return generic;
    }

    private Opener openerOf(Component component) {
        return requireNonNull(openers.get(component.rendering()));
    }

    private static Opener opener(Rendering rendering, @Nullable View view) {
        return new Opener(
                rendering.name(), view == null ? rendering.placeholders() : view.placeholders(), view != null);
    }

    private static TemplateEngine engine() {
        var files = new ClassLoaderTemplateResolver(PageRender.class.getClassLoader());
        files.setCharacterEncoding(UTF_8.name());
        files.setResolvablePatterns(Set.of("pando/themes/*"));
        var engine = new TemplateEngine();
        engine.setTemplateResolver(files);
        engine.addDialect(new CmsDialect());
        return engine;
    }
}
