package org.pandocms.web.views;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pandocms.core.reads.Recording;
import org.pandocms.web.fragments.HeadAsset;
import org.pandocms.web.themes.Theme;
import org.pandocms.web.themes.View;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.cache.AlwaysValidCacheEntryValidity;
import org.thymeleaf.cache.ICacheEntryValidity;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.engine.TemplateManager;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/** Runs the views of one theme. Only its files are ever read as templates, and never content. */
public final class ViewEngine {
    private final Theme theme;
    private final TemplateManager templates;
    private final Map<View, List<HeadAsset>> companions = new ConcurrentHashMap<>();

    public ViewEngine(Theme theme) {
        var caches = new StandardCacheManager();
        // A theme has only so many files, but an expression may be put together from content.
        caches.setTemplateCacheMaxSize(10_000);
        caches.setExpressionCacheMaxSize(10_000);
        var engine = new TemplateEngine();
        engine.setCacheManager(caches);
        engine.setEngineContextFactory(Variables::asEngineContext);
        engine.setTemplateResolver(new Resolver(theme));
        engine.setMessageResolver(new PhraseMessages());
        engine.setLinkBuilder(new FromTheRoot());
        engine.addDialect(new CmsDialect(theme));
        this.theme = theme;
        // The engine itself would log each failure, each time.
        this.templates = engine.getConfiguration().getTemplateManager();
    }

    public Theme theme() {
        return theme;
    }

    /** Writes to the scope's output, and throws a {@link ViewFailure}. */
    public void render(View view, ViewScope scope, Map<String, ?> moreVariables) {
        if (view.varies()) {
            Recording.spoil();
        }
        try {
            templates.parseAndProcess(
                    new TemplateSpec(view.name(), (TemplateMode) null),
                    new Variables(scope, moreVariables),
                    scope.out());
        } catch (RuntimeException | StackOverflowError e) {
            throw ViewFailure.of(theme, view, e);
        }
        // After what the view asked for, on which they may build.
        companions
                .computeIfAbsent(
                        view,
                        key -> theme.companionsOf(view).stream()
                                .map(HeadAsset::of)
                                .toList())
                .forEach(scope.out()::need);
    }

    private static final class Resolver extends AbstractTemplateResolver {
        private final Theme theme;

        Resolver(Theme theme) {
            this.theme = theme;
        }

        @Override
        protected ITemplateResource computeTemplateResource(
                IEngineConfiguration configuration, String owner, String name, Map<String, Object> attributes) {
            View view =
                    theme.view(name).orElseThrow(() -> new IllegalArgumentException("The theme has no view " + name));
            return new NamedSource(view.name(), new StringTemplateResource(view.source()));
        }

        @Override
        protected TemplateMode computeTemplateMode(
                IEngineConfiguration configuration, String owner, String name, Map<String, Object> attributes) {
            return TemplateMode.HTML;
        }

        @Override
        protected ICacheEntryValidity computeValidity(
                IEngineConfiguration configuration, String owner, String name, Map<String, Object> attributes) {
            return AlwaysValidCacheEntryValidity.INSTANCE;
        }
    }

    /** Thymeleaf names a template by its resource's description, which for a string is the whole text. */
    private record NamedSource(String name, ITemplateResource text) implements ITemplateResource {
        @Override
        public String getDescription() {
            return name;
        }

        @Override
        public String getBaseName() {
            return name;
        }

        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public Reader reader() throws IOException {
            return text.reader();
        }

        @Override
        public ITemplateResource relative(String location) {
            return text.relative(location);
        }
    }

    /** Lets <code>@{/search(q=${text})}</code> work without a servlet's context. */
    private static final class FromTheRoot extends StandardLinkBuilder {
        @Override
        protected String computeContextPath(IExpressionContext context, String base, Map<String, Object> parameters) {
            return "";
        }
    }
}
