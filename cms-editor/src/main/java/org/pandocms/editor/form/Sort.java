package org.pandocms.editor.form;

import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;
import org.pandocms.editor.editing.ItemJson;

/** What sort of thing an item is, which decides its icon and what the content editor offers for it. */
public enum Sort {
    PAGE,
    FOLDER,
    MEDIA_FOLDER,
    PICTURE,
    FILE,
    TEMPLATE,
    STARTER,
    DEFAULTS,
    FIELD,
    COMPONENT,
    ITEM;

    public static Sort of(Item item) {
        if (item.is(SystemIds.TEMPLATE)) {
            return TEMPLATE;
        } else if (item.is(SystemIds.BRANCH_TEMPLATE)) {
            return STARTER;
        } else if (item.is(SystemIds.FIELD_TEMPLATE)) {
            return FIELD;
        } else if (item.is(SystemIds.RENDERING_BASE_TEMPLATE)) {
            return COMPONENT;
        } else if (item.name().equalsIgnoreCase(Templates.STANDARD_VALUES_NAME)) {
            return DEFAULTS;
        } else if (item.field(Media.BLOB).isPresent()) {
            return Media.of(item).filter(ItemJson::isPicture).isPresent() ? PICTURE : FILE;
        } else if (item.ancestry().contains(SystemIds.MEDIA_LIBRARY)) {
            return MEDIA_FOLDER;
        } else if (Layout.isPageInAnyLanguage(item)) {
            return PAGE;
        }
        return item.fields().stream().allMatch(field -> field.definition().isStandard()) ? FOLDER : ITEM;
    }
}
