package org.pandocms.web.views;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** {@code cms:json} fills a {@code <script>} with a map or a list as JSON, in which no text can end the element. */
final class JsonAttribute extends CmsAttribute {
    JsonAttribute() {
        super("json");
    }

    @Override
    void apply(Use use) {
        String json = JsonMapper.shared().writeValueAsString(plain(use.value()));
        use.element()
                .setBody(json.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026"), false);
    }

    /** Items and dates become text, and entries without a value are left out. */
    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            var entries = new LinkedHashMap<String, Object>();
            map.forEach((key, each) -> entries.compute(String.valueOf(key), (name, none) -> plain(each)));
            return entries;
        } else if (value instanceof Collection<?> list) {
            return list.stream().map(JsonAttribute::plain).toList();
        }
        return value == null || value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
