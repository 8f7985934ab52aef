package org.pandocms.core.urls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** Addresses are lower-case, with dashes for spaces. Any spelling of a name is accepted on the way in. */
public final class UrlPaths {
    private UrlPaths() {}

    /** The percent-encoded path from an ancestor down to an item, with a leading slash; empty for the ancestor itself. */
    public static String between(ItemId ancestor, Item item) {
        Tree tree = item.reader().definitions().tree();
        var path = new StringBuilder();
        tree.ancestry(tree.require(item.id())).stream()
                .takeWhile(step -> !step.id().equals(ancestor))
                .forEach(step -> path.insert(0, "/" + encode(segment(tree, step))));
        return path.toString();
    }

    /** The item at these decoded segments below an ancestor. */
    public static Optional<Item> find(ContentReader reader, ItemId ancestor, List<String> segments) {
        Tree tree = reader.definitions().tree();
        Optional<ItemId> found = tree.item(ancestor).map(StoredItem::id);
        for (String segment : segments) {
            String exact = Names.key(segment);
            found = found.flatMap(parent -> tree.childrenLike(parent, segment).stream()
                    .min(Comparator.comparing((StoredItem child) ->
                                    !Names.key(child.name()).equals(exact))
                            .thenComparing(StoredItem::id))
                    .map(StoredItem::id));
        }
        return found.flatMap(reader::item);
    }

    /** Splits a path as it was sent, and decodes each segment. Empty if its percent-encoding is broken. */
    public static Optional<List<String>> segments(String encodedPath) {
        try {
            return Optional.of(Arrays.stream(encodedPath.split("/", -1))
                    .filter(segment -> !segment.isEmpty())
                    .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
                    .toList());
        } catch (IllegalArgumentException brokenEncoding) {
            return Optional.empty();
        }
    }

    public static String encode(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    /** "Our team" keeps its space beside a sibling "Our-team", so that each has an address. */
    private static String segment(Tree tree, StoredItem item) {
        ItemId parent = item.parent();
        boolean ambiguous = item.name().contains(" ")
                && parent != null
                && tree.childrenLike(parent, item.name()).size() > 1;
        return ambiguous ? item.name().toLowerCase(Locale.ROOT) : Names.dashed(item.name());
    }
}
