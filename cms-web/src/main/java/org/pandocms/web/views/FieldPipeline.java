package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.FieldRenderer;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.reading.FieldValue;

/** Shows a field: Pando's own step, then each extension's, and in the editor the marker for its chrome. */
public final class FieldPipeline implements FieldRenderer.Field {
    private final SiteItem item;
    private final FieldValue field;
    private final String element;
    private final Map<String, String> attributes;
    private @Nullable String html;

    private FieldPipeline(SiteItem item, FieldValue field, String element, FieldMarkup first) {
        this.item = item;
        this.field = field;
        this.element = element;
        this.attributes = new LinkedHashMap<>(first.attributes());
        this.html = first.html();
    }

    /** Empty if the element is to be left out. */
    public static Optional<FieldMarkup> show(
            PageContext page, ViewItem item, String name, String element, boolean withChrome) {
        return show(page, item, name, element, "", withChrome);
    }

    static Optional<FieldMarkup> show(
            PageContext page, ViewItem item, String name, String element, String size, boolean withChrome) {
        FieldValue field = item.item().field(name).orElse(null);
        if (field == null) {
            return Optional.empty();
        }
        boolean marked = withChrome && page.editing();
        boolean typedInto = marked && field.kind().isText();
        Optional<FieldMarkup> own =
                FieldMarkup.of(field, element, size, page).or(() -> marked ? empty(field, element) : Optional.empty());
        List<FieldRenderer> steps = page.surroundings().extensions().fieldRenderers();
        return !marked && steps.isEmpty()
                ? own
                : own.map(first -> {
                    var shown = new FieldPipeline(item, field, element, first);
                    steps.forEach(step -> step.render(shown));
                    if (marked) {
                        String marker = item.getId() + "/" + field.id();
                        shown.attributes.put("data-pando-field", marker);
                        page.marks().fields().put(marker, typedInto ? requireNonNullElse(first.html(), "") : "");
                    }
                    // What an author types into is saved as it then stands, so it must start as it is stored.
                    return new FieldMarkup(shown.attributes, typedInto ? first.html() : shown.html);
                });
    }

    /** An empty field stays for authors, who need somewhere to click. A checkbox is off by not being there. */
    private static Optional<FieldMarkup> empty(FieldValue field, String element) {
        if (field.kind() == FieldKind.CHECKBOX || FieldMarkup.PLAYERS.contains(element)) {
            return Optional.empty();
        }
        return Optional.of(
                element.equals("img")
                        ? new FieldMarkup(Map.of("src", Preview.NO_PICTURE), null)
                        : new FieldMarkup(Map.of(), ""));
    }

    @Override
    public SiteItem item() {
        return item;
    }

    @Override
    public String name() {
        return field.name();
    }

    @Override
    public String type() {
        return field.definition().typeName();
    }

    @Override
    public String element() {
        return element;
    }

    @Override
    public Map<String, String> attributes() {
        return attributes;
    }

    @Override
    public @Nullable String html() {
        return html;
    }

    @Override
    public void html(String markup) {
        html = markup;
    }
}
