package org.pandocms.web.views;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.ComponentContext;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.api.SiteSearch;
import org.pandocms.core.api.VisitorRequest;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.core.reads.Recording;
import org.pandocms.web.fragments.FragmentWriter;

/** One render of one layout or component. */
public final class ViewScope implements ComponentContext {
    /** The variable that holds it. The dash keeps expressions from naming it. */
    static final String VARIABLE = "cms-scope";

    private final PageContext context;
    private final @Nullable Component component;
    private final ItemId item;
    private final FragmentWriter out = new FragmentWriter();
    private @Nullable ViewItem shown;
    private @Nullable Map<String, @Nullable Object> parameters;

    /** A layout has no component. The item is given by its id, so that this render itself reads all that it depends on. */
    public ViewScope(PageContext context, @Nullable Component component, ItemId item) {
        this.context = context;
        this.component = component;
        this.item = item;
    }

    public PageContext context() {
        return context;
    }

    public FragmentWriter out() {
        return out;
    }

    Optional<Component> component() {
        return Optional.ofNullable(component);
    }

    @Override
    public ViewItem item() {
        if (shown == null) {
            shown = context.view(context.links().reader().require(item));
        }
        return shown;
    }

    @Override
    public SiteItem page() {
        return context.view(context.asked().item());
    }

    @Override
    public SiteItem home() {
        return context.home();
    }

    Map<String, @Nullable Object> parameters() {
        if (parameters == null) {
            var typed = new TreeMap<String, @Nullable Object>(String.CASE_INSENSITIVE_ORDER);
            if (component != null) {
                Parameters.of(context.links().reader(), component)
                        .forEach((name, field) -> typed.put(name, TypedValues.of(field, context)));
            }
            parameters = Collections.unmodifiableMap(typed);
        }
        return parameters;
    }

    @Override
    public @Nullable Object parameter(String name) {
        return parameters().get(name);
    }

    @Override
    public VisitorRequest request() {
        return new Request(context);
    }

    @Override
    public SiteSearch search() {
        return new ViewSearch(context);
    }

    @Override
    public Locale locale() {
        return context.locale();
    }

    /** Limits how long the result is kept. */
    public void lasts(Duration lifetime) {
        if (lifetime.toDays() < 10_000) {
            Recording.expiresAt(
                    lifetime.isZero()
                            ? Instant.EPOCH
                            : context.surroundings().clock().instant().plus(lifetime));
        }
    }

    /** Keeps all else of the page's context from views. */
    public static final class Request implements VisitorRequest {
        private final VisitorRequest request;

        private Request(VisitorRequest request) {
            this.request = request;
        }

        @Override
        public @Nullable String parameter(String name) {
            return request.parameter(name);
        }

        @Override
        public @Nullable String cookie(String name) {
            return request.cookie(name);
        }
    }
}
