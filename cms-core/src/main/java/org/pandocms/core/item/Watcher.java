package org.pandocms.core.item;

import org.jspecify.annotations.Nullable;

/** Hears which of one item's values are looked at, whether or not they are there. */
public interface Watcher {
    /** One field in the shared document, or else in a language's unversioned document or latest version. */
    void field(@Nullable Language language, ItemId field);

    /** One field, wherever it is stored. */
    void fieldAnywhere(ItemId field);

    /** The values that the item's template has no field for. */
    void undefinedFields();

    /** Whether it has a version in this language. */
    void version(Language language);

    /** Which languages it has versions in. */
    void versions();

    void everything();
}
