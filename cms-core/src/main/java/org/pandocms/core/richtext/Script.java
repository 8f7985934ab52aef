package org.pandocms.core.richtext;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The markup by which a browser can be made to run something. Names are given in lower case. */
final class Script {
    private static final Set<String> ELEMENTS = Set.of("applet", "base", "embed", "frame", "object", "script");
    private static final Set<String> ADDRESSES =
            Set.of("action", "background", "cite", "data", "formaction", "href", "poster", "src", "xlink:href");

    /** With these, an SVG animation sets an address. */
    private static final Set<String> ANIMATED = Set.of("by", "from", "to", "values");

    private static final Set<String> MEDIA = Set.of("audio", "image", "img", "source", "track", "video");
    private static final Pattern IGNORED = Pattern.compile("[\\x00-\\x20]");
    private static final Pattern SCHEME = Pattern.compile("(?i)(javascript|vbscript):");
    private static final Pattern DATA = Pattern.compile("(?i)data:");

    /** Parsers differ on where these elements end, so what one takes for a value another may take for markup. */
    private static final Pattern WAY_OUT =
            Pattern.compile("(?i)</(iframe|noembed|noframes|noscript|style|textarea|title|xmp)");

    private Script() {}

    static boolean isElement(Element element) {
        return ELEMENTS.contains(element.normalName())
                || (element.nameIs("meta") && element.attr("http-equiv").strip().equalsIgnoreCase("refresh"));
    }

    static boolean isAttribute(String tag, String name, String value) {
        if (name.startsWith("on")
                || name.equals("srcdoc")
                || WAY_OUT.matcher(value).find()) {
            return true;
        } else if (ANIMATED.contains(name)) {
            return SCHEME.matcher(bare(value)).find();
        } else if (!ADDRESSES.contains(name)) {
            return false;
        }
        String address = bare(value);
        return SCHEME.matcher(address).lookingAt() || (DATA.matcher(address).lookingAt() && !MEDIA.contains(tag));
    }

    private static String bare(String address) {
        return IGNORED.matcher(address).replaceAll("");
    }
}
