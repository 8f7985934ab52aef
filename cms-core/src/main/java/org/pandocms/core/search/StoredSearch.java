package org.pandocms.core.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** A search that an author has filled in as an item, to be a component's datasource. */
public final class StoredSearch {

    private static final int USUAL_COUNT = 10;
    private static final int MAX_COUNT = 100;

    private StoredSearch() {}

    /** Adds what its fields say. Without a place to look in, it looks among the pages of the site. */
    public static Criteria applied(Item search, Criteria criteria) {
        Criteria all = criteria.index(search.text("Index"));
        List<ItemId> templates = ItemId.parseList(search.text("Content Types"));
        all = templates.isEmpty() ? all : all.where(new Filter.BasedOn(templates));
        for (String tag : Stream.of(search.text("With Tags").split(",", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .limit(10)
                .toList()) {
            all = all.where(tagged(search.reader(), tag));
        }
        String words = search.text("Words");
        return all.text(words.substring(0, Math.min(words.length(), Criteria.MAX_TEXT)))
                .order(orderOf(search.text("Order")));
    }

    public static Optional<ItemId> placeOf(Item search) {
        return ItemId.parse(search.text("Below"));
    }

    public static int countOf(Item search) {
        String count = search.text("Count").strip();
        return count.matches("[1-9][0-9]{0,5}") ? Math.min(Integer.parseInt(count), MAX_COUNT) : USUAL_COUNT;
    }

    /** By its id or path. Templates are definitions, so one is found whoever asks. */
    public static Filter basedOn(ContentReader reader, String template) {
        return new Filter.BasedOn(
                reader.definitions().tree().find(template).map(StoredItem::id).or(() -> ItemId.parse(template)).stream()
                        .toList());
    }

    /** A tag is a word, or the id or path of an item. */
    public static Filter tagged(ContentReader reader, String tag) {
        return new Filter.Has(
                Facet.TAG,
                ItemId.parse(tag)
                        .or(() -> tag.startsWith("/") ? reader.find(tag).map(Item::id) : Optional.empty())
                        .map(ItemId::toString)
                        .orElse(tag));
    }

    /** Authors choose among words for the usual orders. */
    private static Order orderOf(String typed) {
        return Order.parse(
                switch (Names.key(typed.strip())) {
                    case "newest first" -> "-" + Order.DATE;
                    case "oldest first" -> Order.DATE;
                    case "by name" -> Order.NAME;
                    default -> typed;
                });
    }
}
