package org.pandocms.web.views;

import java.util.Locale;
import java.util.Set;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** {@code cms:asset="site.css"} points its element at that file of the theme. */
final class AssetAttribute extends CmsAttribute {
    AssetAttribute() {
        super("asset");
    }

    @Override
    void apply(
            ITemplateContext context,
            ViewScope scope,
            String name,
            IProcessableElementTag tag,
            IElementTagStructureHandler element) {
        boolean linking =
                Set.of("link", "a").contains(tag.getElementCompleteName().toLowerCase(Locale.ROOT));
        setAttribute(element, linking ? "href" : "src", scope.theme().assetUrl(name));
    }
}
