package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.reading.Item;

/** {@code cms:field="Title"} shows that field of the variable {@code item}. {@code cms:value} does so without a chrome. */
final class FieldAttribute extends CmsAttribute {
    /** A view knows better where on the page a picture stands. */
    private static final Set<String> LEFT_TO_THE_VIEW = Set.of("loading", "sizes");

    private final boolean withChrome;

    FieldAttribute(boolean withChrome) {
        super(withChrome ? "field" : "value");
        this.withChrome = withChrome;
    }

    @Override
    void apply(Use use) {
        PageContext page = use.scope().context();
        String size = requireNonNullElse(use.tag().getAttributeValue(CmsDialect.PREFIX, "size"), "")
                .strip();
        use.element().removeAttribute(CmsDialect.PREFIX, "size");
        FieldMarkup shown = FieldPipeline.show(page, use.item(), use.text(), use.elementName(), size, withChrome)
                .orElse(null);
        if (shown == null) {
            if (page.surroundings().developing()) {
                hintIfUnknown(use);
            }
            use.element().removeElement();
            return;
        }
        shown.attributes().forEach((name, value) -> {
            if (!(LEFT_TO_THE_VIEW.contains(name) && use.tag().hasAttribute(name))) {
                use.set(name, value);
            }
        });
        if (shown.html() != null) {
            use.element().setBody(shown.html(), false);
        }
    }

    /** No failure, since a view may serve several templates. */
    private static void hintIfUnknown(Use use) {
        Item item = use.item().item();
        // Where the page stands in for an optional datasource, it is expected to lack the fields.
        boolean standsIn = use.scope()
                .component()
                .filter(component -> component.datasource().isEmpty())
                .isPresent();
        if (!standsIn && item.field(use.text()).isEmpty()) {
            use.scope()
                    .context()
                    .hint(use.tag().getTemplateName() + ", line " + use.tag().getLine() + ": " + item.path()
                            + " has no field " + Refusal.quote(use.text()) + ".");
        }
    }
}
