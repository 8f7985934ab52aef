package org.pandocms.core.fieldtypes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pandocms.core.item.ItemId;

/** Names one item by its path, or by its id. */
final class PathType implements TextType {
    @Override
    public List<String> names() {
        return List.of("internal link", "rendering datasource");
    }

    @Override
    public String replaceLinks(String raw, UnaryOperator<String> replacement) {
        return raw.startsWith("/") || ItemId.parse(raw).isPresent() ? replacement.apply(raw) : raw;
    }
}
