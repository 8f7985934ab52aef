package org.pandocms.web.views;

import java.util.Map;
import java.util.Optional;
import org.pandocms.core.api.SiteItem;

/** {@code cms:link} leads its element to a field's target or to an item, and keeps its body. With no address, only the body is left. */
final class LinkAttribute extends CmsAttribute {
    LinkAttribute() {
        super("link");
    }

    @Override
    void apply(Use use) {
        Map<String, String> attributes = use.value() instanceof SiteItem item
                ? Optional.ofNullable(item.getUrl())
                        .map(url -> Map.of("href", url))
                        .orElse(Map.of())
                : FieldPipeline.show(use.scope().context(), use.item(), use.text(), "a", false)
                        .map(FieldMarkup::attributes)
                        .orElse(Map.of());
        if (attributes.containsKey("href")) {
            attributes.forEach(use::set);
        } else {
            use.element().removeTags();
        }
    }
}
