package org.pandocms.core.urls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayDeque;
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
        return join(segmentsBetween(ancestor, item, false));
    }

    /** The same as decoded segments, which may be made of display names in the item's language. */
    public static List<String> segmentsBetween(ItemId ancestor, Item item, boolean byDisplayName) {
        Tree tree = item.reader().definitions().tree();
        var segments = new ArrayDeque<String>();
        StoredItem step = item.stored();
        while (step != null && !step.id().equals(ancestor) && segments.size() <= Tree.MAX_DEPTH) {
            String shown = byDisplayName
                    ? DisplayNames.of(item.reader())
                            .segment(step, item.language())
                            .orElse(null)
                    : null;
            segments.addFirst(shown != null ? shown : segment(tree, step));
            ItemId parent = step.parent();
            step = parent == null ? null : tree.item(parent).orElse(null);
        }
        return List.copyOf(segments);
    }

    /** The item at these decoded segments below an ancestor. */
    public static Optional<Item> find(ContentReader reader, ItemId ancestor, List<String> segments) {
        return find(reader, ancestor, segments, false);
    }

    public static Optional<Item> find(
            ContentReader reader, ItemId ancestor, List<String> segments, boolean byDisplayName) {
        Optional<ItemId> found = reader.definitions().tree().item(ancestor).map(StoredItem::id);
        for (String segment : segments) {
            found = found.flatMap(parent -> child(reader, parent, segment, byDisplayName));
        }
        return found.flatMap(reader::item);
    }

    /** One step down, whatever the reader's rights. Names work on every site. */
    public static Optional<ItemId> child(ContentReader reader, ItemId parent, String segment, boolean byDisplayName) {
        String exact = Names.key(segment);
        return reader.definitions().tree().childrenLike(parent, segment).stream()
                .min(Comparator.comparing(
                                (StoredItem child) -> !Names.key(child.name()).equals(exact))
                        .thenComparing(StoredItem::id))
                .map(StoredItem::id)
                .or(() -> byDisplayName
                        ? DisplayNames.of(reader).child(parent, reader.language(), segment)
                        : Optional.empty());
    }

    /** Percent-encoded, with a slash before each. */
    public static String join(List<String> segments) {
        var path = new StringBuilder();
        segments.forEach(segment -> path.append('/').append(encode(segment)));
        return path.toString();
    }

    /** Equal for two paths that differ only in case, or in spaces for dashes. */
    public static String key(List<String> segments) {
        return Names.dashedKey(String.join("/", segments));
    }

    /** The segments of an address as an author writes it: encoded or not, and maybe with a host or parameters. */
    public static List<String> typed(String address) {
        String path = address.strip().replaceFirst("(?i)^https?://[^/?#]*", "").replaceFirst("(?s)[?#].*", "");
        return segments(path).orElseGet(() -> split(path));
    }

    /** The segments of a path as they are written, without empty ones. */
    public static List<String> split(String path) {
        return Arrays.stream(path.split("/", -1))
                .filter(segment -> !segment.isEmpty())
                .toList();
    }

    /** Encodes what a header can't carry, and leaves the rest of an address as it is. */
    public static String asAscii(String address) {
        var result = new StringBuilder();
        for (byte each : address.getBytes(UTF_8)) {
            boolean plain = each > ' ' && each < 127 && "\"<>\\^`{|}".indexOf(each) < 0;
            result.append(plain ? String.valueOf((char) each) : "%%%02X".formatted(each));
        }
        return result.toString();
    }

    /** Splits a path as it was sent, and decodes each segment. Empty if its percent-encoding is broken. */
    public static Optional<List<String>> segments(String encodedPath) {
        try {
            return Optional.of(split(encodedPath).stream()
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
