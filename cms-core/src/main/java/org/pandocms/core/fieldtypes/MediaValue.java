package org.pandocms.core.fieldtypes;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.ElementValue;
import org.pandocms.core.item.ItemId;

/**
 * The value of an image or file field.
 *
 * @param media null if none is chosen
 * @param attributes all others, such as {@code alt} and {@code width}
 */
public record MediaValue(@Nullable ItemId media, Map<String, String> attributes) {
    static MediaValue of(ElementValue element) {
        return new MediaValue(element.target().orElse(null), element.allBut("mediaid"));
    }

    Map<String, String> allAttributes() {
        var all = new LinkedHashMap<String, String>();
        all.put("mediaid", media == null ? "" : media.braced());
        attributes.forEach(all::putIfAbsent);
        return all;
    }
}
