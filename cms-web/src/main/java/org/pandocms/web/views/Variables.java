package org.pandocms.web.views;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reads.Recording;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.engine.TemplateData;

/** The variables of a view. Their names and members are promised to themes. Each is worked out only if it is used. */
final class Variables implements IContext {
    private static final Map<String, Function<ViewScope, @Nullable Object>> STANDARD = Map.ofEntries(
            entry("item", ViewScope::item),
            entry("page", ViewScope::page),
            entry("home", ViewScope::home),
            entry("params", ViewScope::parameters),
            entry("request", ViewScope::request),
            entry("search", ViewScope::search),
            entry(
                    "component",
                    scope -> scope.component()
                            .map(component -> Map.of("id", "c" + component.uid()))
                            .orElse(null)),
            entry("canonical", scope -> scope.context().asked().canonical()),
            entry("noIndex", scope -> scope.context().asked().item().isOn(SystemFields.NO_INDEX)),
            entry("wildcards", scope -> scope.context().asked().wildcards()),
            entry("member", scope -> new ViewMember(scope.context())),
            entry("site", scope -> new ViewSite(scope.context().links())),
            entry("language", scope -> describe(scope.context().links().reader().language())),
            entry(
                    "languages",
                    scope -> new LanguageChoices(
                                    scope.context().links(), scope.context().asked())
                            .all()),
            entry("today", scope -> time(scope, ChronoUnit.DAYS).toLocalDate()),
            entry("now", scope -> time(scope, ChronoUnit.MINUTES)));

    private final ViewScope scope;
    private final Map<String, ?> more;
    private final Map<String, @Nullable Object> known = new HashMap<>();

    Variables(ViewScope scope, Map<String, ?> more) {
        this.scope = scope;
        this.more = more;
    }

    private static Map.Entry<String, Function<ViewScope, @Nullable Object>> entry(
            String name, Function<ViewScope, @Nullable Object> value) {
        return Map.entry(name, value);
    }

    private static Map<String, String> describe(Language language) {
        return Map.of("code", language.code(), "direction", language.isRightToLeft() ? "rtl" : "ltr");
    }

    /** The result is kept until the next day or minute begins. */
    private static ZonedDateTime time(ViewScope scope, ChronoUnit unit) {
        Instant start = scope.context().surroundings().clock().instant().truncatedTo(unit);
        Recording.expiresAt(start.plus(1, unit));
        return start.atZone(ZoneOffset.UTC);
    }

    @Override
    public Locale getLocale() {
        return scope.locale();
    }

    @Override
    public boolean containsVariable(String name) {
        return name.equals(ViewScope.VARIABLE) || more.containsKey(name) || STANDARD.containsKey(name);
    }

    @Override
    public Set<String> getVariableNames() {
        var names = new HashSet<>(STANDARD.keySet());
        names.addAll(more.keySet());
        names.add(ViewScope.VARIABLE);
        return names;
    }

    @Override
    public @Nullable Object getVariable(String name) {
        Function<ViewScope, @Nullable Object> value = more.containsKey(name) ? null : STANDARD.get(name);
        if (value == null) {
            return name.equals(ViewScope.VARIABLE) ? scope : more.get(name);
        }
        if (!known.containsKey(name)) {
            known.put(name, value.apply(scope));
        }
        return known.get(name);
    }

    /** Thymeleaf's own context would copy every variable, and so work them all out. This one asks when a view has not set its own. */
    static IEngineContext asEngineContext(
            IEngineConfiguration configuration,
            TemplateData template,
            Map<String, Object> attributes,
            IContext variables) {
        return new EngineContext(configuration, template, attributes, variables.getLocale(), Map.of()) {
            @Override
            public boolean containsVariable(String name) {
                return super.containsVariable(name) || variables.containsVariable(name);
            }

            @Override
            public @Nullable Object getVariable(String name) {
                return super.containsVariable(name) ? super.getVariable(name) : variables.getVariable(name);
            }
        };
    }
}
