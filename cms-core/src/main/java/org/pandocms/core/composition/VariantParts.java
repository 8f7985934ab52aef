package org.pandocms.core.composition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;

/** Reads the children of a variant's item. Fields go by name, which Pando's template and SXA's have in common. */
final class VariantParts {
    private static final int MAX_DEPTH = 12;
    private static final int MAX_PARTS = 200;

    /** SXA's field, section and text. Its other kinds that show a field are known by their {@code FieldName}. */
    private static final Set<ItemId> SXA_KINDS = Set.of(
            ItemId.of("fcd285da-9ab2-4c8d-b185-5a7487a9ba1b"),
            ItemId.of("aca5c9a3-cda0-49b6-893f-1d4a7cb595b0"),
            ItemId.of("7c02e9f5-54b5-4ef4-bd10-f4c5d448a48c"));

    private static final Set<String> ELEMENTS = Set.of(
            ("address article aside blockquote cite code dd div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6"
                            + " header li nav ol p section small span strong time ul")
                    .split(" ", -1));

    private int count;
    private boolean renderable = true;

    private VariantParts() {}

    /** None unless all can be rendered, since half a variant would hide content. */
    static List<Variant.Part> of(Item variant) {
        var reading = new VariantParts();
        List<Variant.Part> parts = reading.below(variant, 1);
        return reading.renderable ? parts : List.of();
    }

    private List<Variant.Part> below(Item parent, int depth) {
        var parts = new ArrayList<Variant.Part>();
        for (Item child :
                parent.reader().children(parent.id(), 0, MAX_PARTS + 1).items()) {
            Item item = child.inAnyLanguage();
            String field = item.text("FieldName").strip();
            count++;
            renderable &= depth <= MAX_DEPTH
                    && count <= MAX_PARTS
                    && (!field.isEmpty()
                            || item.is(SystemIds.VARIANT_PART_TEMPLATE)
                            || SXA_KINDS.stream().anyMatch(item::is));
            if (!renderable) {
                break;
            }
            parts.add(new Variant.Part(
                    element(item),
                    item.text("CssClass").strip(),
                    field,
                    item.text("Text"),
                    item.text("IsLink").strip().equals("1"),
                    below(child, depth + 1)));
        }
        return List.copyOf(parts);
    }

    /** SXA names a tag by an item of its own, which an export seldom has. */
    private static String element(Item part) {
        String tag = part.text("Tag").strip();
        String name = part.reader().find(tag).map(Item::name).orElse(tag).toLowerCase(Locale.ROOT);
        return ELEMENTS.contains(name) ? name : "div";
    }
}
