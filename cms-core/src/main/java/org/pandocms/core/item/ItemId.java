package org.pandocms.core.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The id of an item, and so also of a template or a field. */
public record ItemId(long high, long low) implements Comparable<ItemId>, Serializable {
    /** Matches an id in any of Sitecore's spellings, without its braces. */
    public static final String PATTERN =
            "\\p{XDigit}{8}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{12}";

    /** What Sitecore writes for "no item". */
    public static final ItemId NONE = new ItemId(0, 0);

    private static final Pattern SEPARATOR = Pattern.compile("[|\\s]+");

    private static final int[] GROUPS = {8, 4, 4, 4, 12};
    private static final int[] DIGITS =
            IntStream.range(0, 128).map(sign -> Character.digit(sign, 16)).toArray();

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
        for (int length : GROUPS) {
            if (length != GROUPS[0] && at < end && id.charAt(at) == '-') {
                at++;
            }
            long group = at + length <= end ? hex(id, at, at + length) : -1;
            if (group < 0) {
                return Optional.empty();
            }
            high = (high << (4 * length)) | (low >>> (64 - 4 * length));
            low = (low << (4 * length)) | group;
            at += length;
        }
        return at == end ? Optional.of(new ItemId(high, low)) : Optional.empty();
    }

    /** Negative if any is no digit. */
    private static long hex(String text, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            value = (value << 4) | DIGITS[Math.min(text.charAt(i), DIGITS.length - 1)];
        }
        return value;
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
