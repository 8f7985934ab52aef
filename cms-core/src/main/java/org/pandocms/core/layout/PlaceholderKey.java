package org.pandocms.core.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;

/** A component's placeholder key, as a path of lower-case segments. A key of one segment matches that name anywhere. */
record PlaceholderKey(List<String> segments) {
    /** As in {@code col-{UID}-0} and the older {@code col_uid}. */
    private static final Pattern OWNER_UID =
            Pattern.compile("(.*)[-_]\\{?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})}?(?:[-_]([0-9]+))?");

    /** As in SXA's {@code container-2}. */
    private static final Pattern OWNER_NUMBER = Pattern.compile("(.*)-([0-9]+)");

    private static final int MAX_SEGMENTS = 50;

    static PlaceholderKey parse(String key) {
        List<String> segments = Arrays.stream(key.toLowerCase(Locale.ROOT).split("/", -1))
                .map(String::strip)
                .filter(segment -> !segment.isEmpty())
                .limit(MAX_SEGMENTS)
                .toList();
        return new PlaceholderKey(segments.isEmpty() ? List.of("main") : segments);
    }

    boolean isBare() {
        return segments.size() == 1;
    }

    String last() {
        return segments.get(segments.size() - 1);
    }

    /** The key of the placeholder in which the owner lies. Not for a bare key. */
    PlaceholderKey parent() {
        return new PlaceholderKey(segments.subList(0, segments.size() - 1));
    }

    /** The placeholder's name without the owner's uid. */
    String name() {
        Matcher dynamic = OWNER_UID.matcher(last());
        return dynamic.matches() ? dynamic.group(1) : last();
    }

    Optional<ItemId> ownerUid() {
        Matcher dynamic = OWNER_UID.matcher(last());
        return dynamic.matches() ? ItemId.parse(dynamic.group(2)) : Optional.empty();
    }

    /** The name without the number, if that number is the component's {@code DynamicPlaceholderId}. */
    Optional<String> nameIfNumberedFor(Component owner) {
        Matcher numbered = OWNER_NUMBER.matcher(last());
        boolean owned = numbered.matches()
                && numbered.group(2).equals(owner.parameters().get("DynamicPlaceholderId"));
        return owned ? Optional.of(numbered.group(1)) : Optional.empty();
    }

    /** Whether both keys can mean one placeholder, since a key may leave out the start of its path. */
    boolean overlaps(PlaceholderKey other) {
        int shared = Math.min(segments.size(), other.segments.size());
        return segments.subList(segments.size() - shared, segments.size())
                .equals(other.segments.subList(other.segments.size() - shared, other.segments.size()));
    }
}
