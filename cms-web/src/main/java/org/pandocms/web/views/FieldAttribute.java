package org.pandocms.web.views;

/** {@code cms:field="Title"} shows that field of the variable {@code item}. {@code cms:value} does so without a chrome. */
final class FieldAttribute extends CmsAttribute {
    private final boolean withChrome;

    FieldAttribute(boolean withChrome) {
        super(withChrome ? "field" : "value");
        this.withChrome = withChrome;
    }

    @Override
    void apply(Use use) {
        PageContext page = use.scope().context();
        FieldMarkup shown = FieldPipeline.show(page, use.item(), use.text(), use.elementName(), withChrome)
                .orElse(null);
        if (shown == null) {
            use.element().removeElement();
            return;
        }
        shown.attributes().forEach(use::set);
        if (shown.html() != null) {
            use.element().setBody(shown.html(), false);
        }
    }
}
