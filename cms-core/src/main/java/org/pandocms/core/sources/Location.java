package org.pandocms.core.sources;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.query.Query;
import org.pandocms.core.reading.Item;

/** Where a source points. */
sealed interface Location {
    Pattern QUERY_PREFIX = Pattern.compile("(?i)query:|fast:");

    static Location parse(String text) {
        if (text.isEmpty()) {
            return new Unset();
        }
        return QUERY_PREFIX.matcher(text).lookingAt()
                ? new Found(Query.parse(text))
                : new Named(List.of(text.split("\\|", -1)));
    }

    /** The items, as seen from the one that holds the field. */
    List<Item> items(Item holder);

    record Unset() implements Location {
        @Override
        public List<Item> items(Item holder) {
            return List.of();
        }
    }

    record Found(Query query) implements Location {
        @Override
        public List<Item> items(Item holder) {
            return query.select(holder, new SiteVariables(holder));
        }
    }

    /** Ids and plain paths. These are no queries, so their names need no escaping. */
    record Named(List<String> references) implements Location {
        @Override
        public List<Item> items(Item holder) {
            var found = new LinkedHashMap<ItemId, Item>();
            references.stream()
                    .filter(reference -> !reference.isBlank())
                    .flatMap(reference -> find(holder, reference.strip()).stream())
                    .forEach(item -> found.putIfAbsent(item.id(), item));
            return List.copyOf(found.values());
        }

        private static Optional<Item> find(Item holder, String reference) {
            if (reference.startsWith("/") || ItemId.parse(reference).isPresent()) {
                return holder.reader().find(reference);
            }
            Tree tree = holder.reader().definitions().tree();
            List<String> names = List.of(reference.split("/", -1));
            boolean variable = reference.startsWith("$");
            Optional<Item> start =
                    variable ? new SiteVariables(holder).apply(names.get(0).substring(1)) : Optional.of(holder);
            Optional<ItemId> place = start.map(Item::id);
            for (String name : names.subList(variable ? 1 : 0, names.size())) {
                place = place.flatMap(from -> switch (name) {
                    case "", "." -> Optional.of(from);
                    case ".." -> tree.item(from).map(StoredItem::parent);
                    default -> tree.find(from, List.of(name)).map(StoredItem::id);
                });
            }
            return place.flatMap(holder.reader()::item);
        }
    }
}
