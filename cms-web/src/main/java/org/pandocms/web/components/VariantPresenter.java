package org.pandocms.web.components;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.composition.Variant;
import org.pandocms.core.fields.Markup;
import org.pandocms.web.views.FieldMarkup;
import org.pandocms.web.views.FieldPipeline;
import org.pandocms.web.views.ViewScope;

/** A variant that authors have put together from items: elements, each with a field, a text or more elements. */
record VariantPresenter(String rendering, Variant variant) implements Presenter {
    @Override
    public Optional<Set<String>> placeholders() {
        return Optional.empty();
    }

    @Override
    public void present(ViewScope scope) {
        var attributes = new LinkedHashMap<String, String>();
        attributes.put("data-component", rendering);
        attributes.put("data-variant", variant.name());
        scope.out().html(new FieldMarkup(attributes, html(variant.parts(), scope)).asElement("div"));
    }

    private static String html(List<Variant.Part> parts, ViewScope scope) {
        return parts.stream().map(part -> html(part, scope)).collect(Collectors.joining());
    }

    private static String html(Variant.Part part, ViewScope scope) {
        Optional<FieldMarkup> content = part.field().isEmpty()
                ? Optional.of(new FieldMarkup(Map.of(), Markup.escape(part.text()) + html(part.parts(), scope)))
                : FieldPipeline.show(scope.context(), scope.item(), part.field(), part.element(), true);
        return content.map(markup -> {
                    var attributes = new LinkedHashMap<>(markup.attributes());
                    if (!part.cssClass().isEmpty()) {
                        attributes.put("class", part.cssClass());
                    }
                    String element = new FieldMarkup(attributes, markup.html()).asElement(part.element());
                    String url = part.link() ? scope.item().getUrl() : null;
                    return url == null ? element : new FieldMarkup(Map.of("href", url), element).asElement("a");
                })
                .orElse("");
    }
}
