package org.pandocms.core.preview;

import java.util.List;
import java.util.Map;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;

/**
 * A page in edit mode, whole and in its parts.
 *
 * @param layout the layout's own markup, in which each placeholder is empty
 * @param parts in the order in which they begin, here as in {@code areas}
 * @param fields by marker: the body of a text field's element, and for other fields an empty string
 */
public record RenderedDraft(
        String html,
        String layout,
        List<Part> parts,
        Map<Area, List<ItemId>> areas,
        Map<String, String> fields,
        List<Frame> frames,
        Composition composition,
        Arrangement arrangement) {

    /**
     * One component.
     *
     * @param html its own markup, in which each placeholder is empty
     * @param assets the elements that it needs in the head
     * @param generic whether it has no view yet
     */
    public record Part(Component component, String html, List<String> assets, boolean generic) {}

    /**
     * An edit frame.
     *
     * @param marker what its comment says
     */
    public record Frame(String marker, ItemId item, List<FieldSet> sets) {}

    /**
     * One button of a frame.
     *
     * @param name empty if the view gives none
     * @param children whether it stands for the item's children, and not for fields
     */
    public record FieldSet(String name, List<ItemId> fields, boolean children) {}
}
