package org.pandocms.web.views;

import org.pandocms.core.item.Refusal;

/** {@code cms:item="${page}"} makes that the variable {@code item} within its element, which is left out if there is none. */
final class ItemAttribute extends CmsAttribute {
    ItemAttribute() {
        super("item", EARLY);
    }

    @Override
    void apply(Use use) {
        if (use.value() == null) {
            use.element().removeElement();
        } else if (use.value() instanceof ViewItem item) {
            use.element().setLocalVariable("item", item);
        } else {
            throw new IllegalArgumentException(
                    "cms:item needs an item, as in ${page}, but has " + Refusal.quote(use.text()));
        }
    }
}
