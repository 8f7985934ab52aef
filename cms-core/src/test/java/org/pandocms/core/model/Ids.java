package org.pandocms.core.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/** Pairs the model's ids with the product's, which are random. */
final class Ids {
    private static final Pattern ID = Pattern.compile("\\{?(" + ItemId.PATTERN + ")}?");

    private final Map<String, ItemId> inProduct = new HashMap<>();
    private final Map<ItemId, String> inModel = new HashMap<>();

    void bind(String modelId, ItemId productId) {
        inProduct.put(modelId, productId);
        inModel.put(productId, modelId);
    }

    @Nullable
    ItemId inProduct(String modelId) {
        return inProduct.get(modelId);
    }

    Set<ItemId> allInProduct() {
        return inModel.keySet();
    }

    /** A value, a notice's key or an id, with the model's ids in place of the product's. */
    String inModel(Object text) {
        return ID.matcher(text.toString())
                .replaceAll(id -> Matcher.quoteReplacement(inModel.getOrDefault(ItemId.of(id.group(1)), id.group())));
    }
}
