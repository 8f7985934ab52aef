package org.pandocms.core.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The id of an item, and so also of a template or a field. */
public record ItemId(long high, long low) implements Comparable<ItemId>, Serializable {
    /** Matches an id in any of Sitecore's spellings, without its braces. */
    public static final String PATTERN =
            "\\p{XDigit}{8}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{12}";

    /** What Sitecore writes for "no item". */
    public static final ItemId NONE = new ItemId(0, 0);

    private static final Pattern SEPARATOR = Pattern.compile("[|\\s]+");

    public ItemId(UUID uuid) {
        this(uuid.getMostSignificantBits(), uuid.getLeastSignificantBits());
    }

    /** Reads an id in any case, with or without braces and dashes. */
    public static Optional<ItemId> parse(String text) {
        if (text.length() < 32) {
            return Optional.empty();
        }
        // This reads what PATTERN matches. A matcher would take longer than finding the item.
        String id = text.strip();
        int at = id.startsWith("{") || id.startsWith("(") ? 1 : 0;
        int end = id.length() - (id.endsWith("}") || id.endsWith(")") ? 1 : 0);
        long high = 0;
        long low = 0;
        for (int digits = 0; digits < 32; digits++, at++) {
            if (digits >= 8 && digits <= 20 && digits % 4 == 0 && at < end && id.charAt(at) == '-') {
                at++;
            }
            if (at >= end || !HexFormat.isHexDigit(id.charAt(at))) {
                return Optional.empty();
            }
            high = (high << 4) | (low >>> 60);
            low = (low << 4) | HexFormat.fromHexDigit(id.charAt(at));
        }
        return at == end ? Optional.of(new ItemId(high, low)) : Optional.empty();
    }

    /** The ids in the value of a list field. Whatever else stands between the bars is passed over. */
    public static List<ItemId> parseList(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .flatMap(part -> parse(part).stream())
                .filter(id -> !id.equals(NONE))
                .toList();
    }

    /** For text that is known to be an id. */
    public static ItemId of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("Not an id: " + text));
    }

    public static ItemId random() {
        return new ItemId(UUID.randomUUID());
    }

    /** The same id for the same seed, so that an item that Pando makes up twice is one item. */
    public static ItemId derivedFrom(String seed) {
        return new ItemId(UUID.nameUUIDFromBytes(seed.getBytes(UTF_8)));
    }

    /** The value of a list field. */
    public static String join(Collection<ItemId> ids) {
        return ids.stream().map(ItemId::braced).collect(Collectors.joining("|"));
    }

    public UUID uuid() {
        return new UUID(high, low);
    }

    /** The spelling of raw field values. */
    public String braced() {
        return "{" + toString().toUpperCase(Locale.ROOT) + "}";
    }

    @Override
    public int compareTo(ItemId other) {
        return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
    }

    @Override
    public String toString() {
        return uuid().toString();
    }
}
