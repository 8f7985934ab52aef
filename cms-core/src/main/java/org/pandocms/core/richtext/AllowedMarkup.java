package org.pandocms.core.richtext;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Safelist;
import org.pandocms.core.fields.SafeUrls;

/** All that real content uses to structure and style text, and nothing that runs script or takes input. */
final class AllowedMarkup extends Safelist {
    private static final Set<String> ADDRESSES = Set.of("href", "src", "poster", "cite");
    private static final Set<String> PLAIN = Set.of(
            "abbr",
            "align",
            "allow",
            "allowfullscreen",
            "alt",
            "border",
            "cellpadding",
            "cellspacing",
            "class",
            "color",
            "colspan",
            "controls",
            "datetime",
            "dir",
            "download",
            "face",
            "frameborder",
            "headers",
            "height",
            "hreflang",
            "hspace",
            "id",
            "lang",
            "loading",
            "loop",
            "muted",
            "name",
            "open",
            "rel",
            "reversed",
            "role",
            "rowspan",
            "scope",
            "size",
            "span",
            "start",
            "style",
            "summary",
            "target",
            "title",
            "type",
            "valign",
            "value",
            "vspace",
            "width");
    private static final Pattern CUSTOM = Pattern.compile("(aria|data)-(?!pando)[a-z0-9_.-]+");
    private static final Pattern INLINE_PICTURE = Pattern.compile("(?i)data:image/(png|gif|jpeg|webp);");
    private static final Pattern ANOTHER_SITE = Pattern.compile("(?i)(https?:)?//");

    AllowedMarkup() {
        super(Safelist.relaxed());
        addTags(
                "abbr",
                "address",
                "article",
                "aside",
                "audio",
                "bdi",
                "bdo",
                "button",
                "center",
                "del",
                "details",
                "dfn",
                "figcaption",
                "figure",
                "font",
                "footer",
                "header",
                "hr",
                "iframe",
                "ins",
                "kbd",
                "mark",
                "nav",
                "picture",
                "s",
                "samp",
                "section",
                "source",
                "summary",
                "time",
                "var",
                "video",
                "wbr");
    }

    @Override
    public boolean isSafeAttribute(String tagName, Element element, Attribute attribute) {
        return allows(element, attribute.getKey().toLowerCase(Locale.ROOT), attribute.getValue());
    }

    boolean allows(Element element, String name, String value) {
        if (!ADDRESSES.contains(name)) {
            return PLAIN.contains(name) || CUSTOM.matcher(name).matches();
        } else if (element.nameIs("iframe")) {
            return ANOTHER_SITE.matcher(value).lookingAt();
        }
        return SafeUrls.isSafe(value)
                || (element.nameIs("img") && INLINE_PICTURE.matcher(value).lookingAt());
    }
}
