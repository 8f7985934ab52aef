package org.pandocms.web.generic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.web.views.ViewItem;

/**
 * An item as the generic view shows it. Fields are given by id.
 *
 * @param url where its heading leads, if it is a page or little more than a link
 * @param cards the items that it lists, or its children
 */
public record Card(
        ViewItem item,
        @Nullable String picture,
        @Nullable String heading,
        @Nullable String url,
        List<Part> parts,
        List<Card> cards) {
    /** A field below the heading. The kind is that of a {@link FieldKind}. */
    public record Part(String field, String kind) {}

    /** Whether it is no more than a link, as the entries of a menu are. */
    public boolean isLink() {
        return url != null && picture == null && parts.isEmpty() && cards.isEmpty();
    }

    public boolean isMenu() {
        return !cards.isEmpty() && cards.stream().allMatch(Card::isLink);
    }

    boolean isEmpty() {
        return picture == null && heading == null && url == null && parts.isEmpty() && cards.isEmpty();
    }
}
