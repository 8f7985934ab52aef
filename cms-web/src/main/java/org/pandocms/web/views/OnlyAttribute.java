package org.pandocms.web.views;

import org.pandocms.core.item.Refusal;

/** {@code cms:only="editors"} keeps its element to the page editor, and {@code "visitors"} out of it. */
final class OnlyAttribute extends CmsAttribute {
    OnlyAttribute() {
        super("only", EARLY);
    }

    @Override
    void apply(Use use) {
        boolean forEditors = switch (use.text()) {
            case "editors" -> true;
            case "visitors" -> false;
            default ->
                throw new IllegalArgumentException(
                        "cms:only must be editors or visitors, but is " + Refusal.quote(use.text()));
        };
        if (forEditors != use.scope().context().editing()) {
            use.element().removeElement();
        }
    }
}
