package org.pandocms.web.delivery;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.pandocms.core.sites.ServerAddress;

/** The Content-Security-Policy of a draft: the site's own, with room for the editor and no more. */
final class DraftPolicy {
    /** With these, no script could put markup into the page, or hear from the editor. */
    private static final Set<String> LEFT_OUT_FOR_CANVAS =
            Set.of("sandbox", "require-trusted-types-for", "trusted-types");

    private static final Pattern META = Pattern.compile("(?i)<meta\\s(?:[^\"'>]++|\"[^\"]*+\"|'[^']*+')*+>");

    private final Map<String, String> directives = new LinkedHashMap<>();

    /** Only the editor may frame a draft. */
    DraftPolicy(String sitePolicy, String framedBy) {
        directives.put("frame-ancestors", framedBy);
        read(sitePolicy);
    }

    private DraftPolicy(String sitePolicy) {
        read(sitePolicy);
    }

    /** Does as {@link #admitCanvas} to each policy that the head of a page has in a meta element. */
    static String admitCanvasIn(String html, ServerAddress address, String nonce) {
        int end = Head.endIn(html);
        String head = META.matcher(html.substring(0, end)).replaceAll(tag -> {
            Element meta = Jsoup.parse(tag.group()).selectFirst("meta[http-equiv=Content-Security-Policy]");
            if (meta == null) {
                return "$0";
            }
            var policy = new DraftPolicy(meta.attr("content"));
            policy.admitCanvas(address, nonce);
            return Matcher.quoteReplacement(
                    meta.attr("content", policy.header()).outerHtml());
        });
        return head + html.substring(end);
    }

    private void read(String policy) {
        for (String directive : policy.split(";", -1)) {
            String[] parts = (directive.strip() + " ").split("\\s", 2);
            if (!parts[0].isEmpty()) {
                // Of two directives with one name, the first counts.
                directives.putIfAbsent(parts[0].toLowerCase(Locale.ROOT), parts[1].strip());
            }
        }
    }

    /** Lets in the editor's own files. The nonce is that of its script. */
    void admitCanvas(ServerAddress address, String nonce) {
        directives.keySet().removeAll(LEFT_OUT_FOR_CANVAS);
        String files = address + "/-/editor/";
        String scripts = directives.containsKey("script-src-elem") ? "script-src-elem" : "script-src";
        // A nonce would switch 'unsafe-inline' off, so there is one only where addresses count for nothing.
        boolean byNonce = directives
                .getOrDefault(scripts, directives.getOrDefault("default-src", ""))
                .toLowerCase(Locale.ROOT)
                .contains("'strict-dynamic'");
        widen(scripts, byNonce ? "'nonce-" + nonce + "'" : files);
        widen("font-src", files);
        widen("img-src", files);
    }

    /** Lets in the stylesheet of a comparison. */
    void admitStyles(ServerAddress address) {
        widen(directives.containsKey("style-src-elem") ? "style-src-elem" : "style-src", address + "/-/editor/");
    }

    private void widen(String directive, String source) {
        String sources = directives.getOrDefault(directive, directives.get("default-src"));
        if (sources != null) {
            directives.put(directive, (sources.replace("'none'", "") + " " + source).strip());
        }
    }

    String header() {
        return directives.entrySet().stream()
                .map(directive -> (directive.getKey() + " " + directive.getValue()).strip())
                .collect(Collectors.joining("; "));
    }
}
