package org.pandocms.core.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * A component's placeholder key, as a path of lower-case segments. A key of one segment matches that name anywhere. A
 * segment such as {@code sxa-header} is a signature: it opens nothing, and says in which partial design the rest lies.
 */
public final class PlaceholderKey {
    private static final Pattern UID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** As in {@code col-{UID}-0} and the older {@code col_uid}. */
    private static final Pattern OWNER_UID = Pattern.compile("(.*)[-_]\\{?(" + UID.pattern() + ")}?(?:[-_]([0-9]+))?");

    private static final String SIGNATURE = "sxa-";
    private static final int UID_LENGTH = 36;
    private static final int MAX_SEGMENTS = 50;

    private final List<String> segments;
    private final String path;
    private final String last;
    private final String name;
    private final @Nullable ItemId ownerUid;
    private final int repeat;

    private PlaceholderKey(List<String> segments) {
        this.segments = segments;
        this.path = segments.size() == 1 ? segments.get(0) : "/" + String.join("/", segments);
        this.last = segments.get(segments.size() - (endsInSignature(segments) ? 2 : 1));
        Matcher dynamic = last.length() > UID_LENGTH ? OWNER_UID.matcher(last) : null;
        if (dynamic != null && dynamic.matches()) {
            String number = requireNonNullElse(dynamic.group(3), "0");
            this.name = dynamic.group(1);
            this.ownerUid = ItemId.of(dynamic.group(2));
            this.repeat = number.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(number);
        } else {
            this.name = last;
            this.ownerUid = null;
            this.repeat = 0;
        }
    }

    public static PlaceholderKey parse(String key) {
        var segments = new ArrayList<String>();
        for (String segment : key.toLowerCase(Locale.ROOT).split("/", -1)) {
            if (!segment.isBlank() && segments.size() < MAX_SEGMENTS) {
                segments.add(segment.strip());
            }
        }
        return new PlaceholderKey(segments.isEmpty() ? List.of("main") : segments);
    }

    /** The key that a partial design's component has on a page, where SXA puts the signature after the first name. */
    public static String signed(String key, String signature) {
        PlaceholderKey parsed = parse(key);
        if (signature.isEmpty() || parsed.isSigned()) {
            return key;
        }
        var signed = new ArrayList<>(parsed.segments);
        signed.add(1, SIGNATURE + signature.replace('/', '-'));
        return "/" + String.join("/", signed);
    }

    /** The key with some owners' uids exchanged for others. */
    public static String withOwners(String key, Map<ItemId, ItemId> renamed) {
        return renamed.isEmpty()
                ? key
                : UID.matcher(key).replaceAll(uid -> {
                    ItemId other = renamed.get(ItemId.of(uid.group()));
                    return other == null ? uid.group() : other.toString();
                });
    }

    /** The same for all spellings of the key. */
    public String path() {
        return path;
    }

    /** The segment that names the placeholder. */
    public String last() {
        return last;
    }

    /** The placeholder's name without the owner's uid. */
    public String name() {
        return name;
    }

    public @Nullable ItemId ownerUid() {
        return ownerUid;
    }

    /** Which of its owner's placeholders of this name it is, from 0. */
    int repeat() {
        return repeat;
    }

    boolean isBare() {
        return segments.size() == 1;
    }

    /** The key of the placeholder in which the owner lies. Not for a bare key. */
    PlaceholderKey parent() {
        return new PlaceholderKey(segments.subList(0, segments.size() - 1));
    }

    PlaceholderKey outermost() {
        return isBare() ? this : new PlaceholderKey(segments.subList(0, 1));
    }

    boolean isSigned() {
        return path.indexOf("/" + SIGNATURE, 1) > 0;
    }

    PlaceholderKey withoutLastSignature() {
        return endsInSignature(segments) ? parent() : this;
    }

    public PlaceholderKey unsigned() {
        var kept = new ArrayList<>(segments);
        kept.subList(1, kept.size()).removeIf(segment -> segment.startsWith(SIGNATURE));
        return new PlaceholderKey(kept);
    }

    private static boolean endsInSignature(List<String> segments) {
        return segments.size() > 1 && segments.get(segments.size() - 1).startsWith(SIGNATURE);
    }

    /** The name without the number, as in SXA's {@code container-2}, if that is the component's own. */
    Optional<String> nameIfNumberedFor(Component owner) {
        int dash = last.lastIndexOf('-');
        String number = dash < 0 ? null : owner.parameters().get("DynamicPlaceholderId");
        return number != null && !number.isEmpty() && last.substring(dash + 1).equals(number)
                ? Optional.of(last.substring(0, dash))
                : Optional.empty();
    }

    /** Whether the key itself says that this component opens the placeholder, by its uid or by its number. */
    public boolean names(Component owner) {
        if (ownerUid != null) {
            return ownerUid.equals(owner.uid());
        }
        return !isBare() && nameIfNumberedFor(owner).isPresent() && parent().overlaps(parse(owner.placeholder()));
    }

    /** Whether both keys can mean one placeholder, since a key may leave out the start of its path. */
    public boolean overlaps(PlaceholderKey other) {
        for (int back = 1; back <= Math.min(segments.size(), other.segments.size()); back++) {
            if (!segments.get(segments.size() - back).equals(other.segments.get(other.segments.size() - back))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlaceholderKey key && path.equals(key.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }
}
