package org.pandocms.core.scheduling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.publishing.PublishItems;

/** A publish request as text, in the form of a query string. This is a stored format. Its items are ids. */
final class StoredRequest {
    private StoredRequest() {}

    static String write(PublishItems request) {
        PublishItems.Choices choices = request.choices();
        var values = new LinkedHashMap<String, String>();
        values.put("items", String.join("|", request.items()));
        values.put("unpublish", String.join("|", request.unpublish()));
        values.put("subtree", flag(request.subtree()));
        values.put("related", flag(request.related()));
        values.put("everything", flag(choices.everything()));
        values.put("languages", Language.join(choices.languages()));
        values.put("clones", flag(choices.clones()));
        values.put("alone", ItemId.join(new TreeSet<>(choices.alone())));
        values.put("leftOut", ItemId.join(new TreeSet<>(choices.leftOut())));
        values.values().removeIf(String::isEmpty);
        return NameValues.format(values);
    }

    static PublishItems read(String text) {
        Map<String, String> values = NameValues.parse(text);
        Function<String, List<ItemId>> ids = name -> ItemId.parseList(values.getOrDefault(name, ""));
        return new PublishItems(
                ids.apply("items").stream().map(ItemId::toString).toList(),
                ids.apply("unpublish").stream().map(ItemId::toString).toList(),
                values.containsKey("subtree"),
                values.containsKey("related"),
                new PublishItems.Choices(
                        values.containsKey("everything"),
                        Language.parseSet(values.getOrDefault("languages", "")),
                        values.containsKey("clones"),
                        Set.copyOf(ids.apply("alone")),
                        Set.copyOf(ids.apply("leftOut"))));
    }

    private static String flag(boolean on) {
        return on ? "1" : "";
    }
}
