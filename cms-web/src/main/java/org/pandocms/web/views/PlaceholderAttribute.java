package org.pandocms.web.views;

import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code cms:placeholder="main"} fills its element with the components in that placeholder. */
final class PlaceholderAttribute extends CmsAttribute {
    PlaceholderAttribute() {
        super("placeholder");
    }

    @Override
    void apply(
            ITemplateContext context,
            ViewScope scope,
            String name,
            IProcessableElementTag tag,
            IElementTagStructureHandler element) {
        element.setBody(scope.placeholders().apply(name), false);
    }
}
