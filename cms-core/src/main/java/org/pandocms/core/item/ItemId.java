package org.pandocms.core.item;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The id of an item, and so also of a template or a field. */
public record ItemId(UUID uuid) implements Comparable<ItemId>, Serializable {
    /** Matches an id in any of Sitecore's spellings, without its braces. */
    public static final String PATTERN =
            "\\p{XDigit}{8}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{4}-?\\p{XDigit}{12}";

    /** What Sitecore writes for "no item". */
    public static final ItemId NONE = new ItemId(new UUID(0, 0));

    private static final Pattern SPELLING = Pattern.compile("[{(]?(" + PATTERN + ")[})]?");
    private static final Pattern SEPARATOR = Pattern.compile("[|\\s]+");

    /** Reads an id in any case, with or without braces and dashes. */
    public static Optional<ItemId> parse(String text) {
        Matcher id = SPELLING.matcher(text.strip());
        if (!id.matches()) {
            return Optional.empty();
        }
        String hex = id.group(1).replace("-", "");
        return Optional.of(new ItemId(
                new UUID(HexFormat.fromHexDigitsToLong(hex, 0, 16), HexFormat.fromHexDigitsToLong(hex, 16, 32))));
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

    /** The spelling of raw field values. */
    public String braced() {
        return "{" + toString().toUpperCase(Locale.ROOT) + "}";
    }

    @Override
    public int compareTo(ItemId other) {
        return uuid.compareTo(other.uuid);
    }

    @Override
    public String toString() {
        return uuid.toString();
    }
}
