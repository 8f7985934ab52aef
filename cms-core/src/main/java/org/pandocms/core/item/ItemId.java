package org.pandocms.core.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The id of an item, and so also of a template or a field. */
public record ItemId(long high, long low) implements Comparable<ItemId>, Serializable {
    /** Matches an id in any of Sitecore's spellings, without its braces. */
    public static final String PATTERN =
            "\\p{XDigit}{8}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{12}";

    /** What Sitecore writes for "no item". */
    public static final ItemId NONE = new ItemId(0, 0);

    private static final Pattern SPELLING = Pattern.compile("[{(]?(" + PATTERN + ")[})]?");
    private static final Pattern SEPARATOR = Pattern.compile("[|\\s]+");

    public ItemId(UUID uuid) {
        this(uuid.getMostSignificantBits(), uuid.getLeastSignificantBits());
    }

    /** Reads an id in any case, with or without braces and dashes. */
    public static Optional<ItemId> parse(String text) {
        if (text.length() < 32) {
            return Optional.empty();
        }
        Matcher id = SPELLING.matcher(text.strip());
        if (!id.matches()) {
            return Optional.empty();
        }
        String hex = id.group(1).replace("-", "");
        return Optional.of(
                new ItemId(HexFormat.fromHexDigitsToLong(hex, 0, 16), HexFormat.fromHexDigitsToLong(hex, 16, 32)));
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
