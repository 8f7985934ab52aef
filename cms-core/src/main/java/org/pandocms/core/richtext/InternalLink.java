package org.pandocms.core.richtext;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;

/**
 * An address in rich text that stands for an item: {@code ~/link.aspx?_id=ID}, or {@code -/media/} and an id or path.
 *
 * @param target an id, or for media also a path below the media library, as it was written
 * @param suffix what to keep behind the item's real address: a fragment, and a page's own parameters
 */
public record InternalLink(boolean media, String target, String suffix) {
    private static final Pattern PAGE = Pattern.compile(
            "(?i)/?[~-]/link\\.aspx\\?_id=((?:\\{|%7B)?" + ItemId.PATTERN + "(?:}|%7D)?)(?:&_z=z)?&?([^#]*)(#.*)?");
    private static final Pattern MEDIA = Pattern.compile("(?i)/?[~-]/media/([^?#]+)[^#]*(#.*)?");

    /** Starts a reference that names media by its address, which has dashes for spaces and may have an extension. */
    public static final String MEDIA_ADDRESS = "/-/media/";

    /** The target's id, or else its address. */
    public String reference() {
        String bare = target.replaceFirst("\\.[^.]*$", "").replaceAll("(?i)%7[BD]", "");
        return ItemId.parse(bare).isPresent() ? bare : MEDIA_ADDRESS + target;
    }

    /** The address that this link was read from, with another target. */
    String addressOf(ItemId other, String address) {
        String id = other.toString().replace("-", "").toUpperCase(Locale.ROOT);
        String before = media ? "/media/" : "_id=";
        int start = address.toLowerCase(Locale.ROOT).indexOf(before) + before.length();
        return address.substring(0, start) + (media ? id + ".ashx" : id) + address.substring(start + target.length());
    }

    /** Puts a suffix behind an address that may have parameters already. */
    public static String join(String address, String suffix) {
        return address + (address.contains("?") && suffix.startsWith("?") ? "&" + suffix.substring(1) : suffix);
    }

    public static Optional<InternalLink> parse(String address) {
        Matcher page = PAGE.matcher(address.strip());
        if (page.matches()) {
            String query = page.group(2).isEmpty() ? "" : "?" + page.group(2);
            return Optional.of(new InternalLink(false, page.group(1), query + requireNonNullElse(page.group(3), "")));
        }
        Matcher media = MEDIA.matcher(address.strip());
        return media.matches()
                ? Optional.of(new InternalLink(true, media.group(1), requireNonNullElse(media.group(2), "")))
                : Optional.empty();
    }
}
