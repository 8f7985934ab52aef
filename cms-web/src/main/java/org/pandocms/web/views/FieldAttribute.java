package org.pandocms.web.views;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.reading.FieldValue;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code cms:field="Title"} shows that field of the variable {@code item}. */
final class FieldAttribute extends CmsAttribute {
    FieldAttribute() {
        super("field");
    }

    @Override
    void apply(
            ITemplateContext context,
            ViewScope scope,
            String name,
            IProcessableElementTag tag,
            IElementTagStructureHandler element) {
        if (!(context.getVariable("item") instanceof ViewItem view)) {
            throw new IllegalArgumentException("cms:field needs the variable 'item' to be an item");
        }
        FieldValue field = view.item().field(name).orElse(null);
        if (field == null) {
            element.removeElement();
            return;
        }
        Optional<FieldMarkup> markup =
                FieldMarkup.of(field, tag.getElementCompleteName().toLowerCase(Locale.ROOT), scope.page());
        boolean editing = scope.page().editing();
        // An empty text stays for authors, who need somewhere to type.
        if (markup.isEmpty() && !(editing && field.kind().isText())) {
            element.removeElement();
            return;
        }
        FieldMarkup shown = markup.orElseGet(() -> new FieldMarkup(Map.of(), ""));
        shown.attributes().forEach((attribute, value) -> setAttribute(element, attribute, value));
        if (shown.html() != null) {
            element.setBody(shown.html(), false);
        }
        if (editing) {
            setAttribute(element, "data-pando-field", view.getId() + "/" + field.id());
        }
    }
}
