package org.pandocms.web.delivery;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.accounts.Secrets;
import org.pandocms.core.sites.ServerAddress;

/** The Content-Security-Policy of a draft: the site's own, with room for the editor and no more. */
final class DraftPolicy {
    /** With these, no script could put markup into the page, or hear from the editor. */
    private static final Set<String> LEFT_OUT_FOR_CANVAS =
            Set.of("sandbox", "require-trusted-types-for", "trusted-types");

    private final Map<String, String> directives = new LinkedHashMap<>();

    /** Only the editor may frame a draft. */
    DraftPolicy(String sitePolicy, String framedBy) {
        directives.put("frame-ancestors", framedBy);
        for (String directive : sitePolicy.split(";", -1)) {
            String[] parts = (directive.strip() + " ").split(" ", 2);
            if (!parts[0].isEmpty()) {
                // Of two directives with one name, the first counts.
                directives.putIfAbsent(parts[0].toLowerCase(Locale.ROOT), parts[1].strip());
            }
        }
    }

    /** Lets in the editor's own files. Gives the nonce that its script then needs, or an empty string. */
    String admitCanvas(ServerAddress address) {
        directives.keySet().removeAll(LEFT_OUT_FOR_CANVAS);
        // A nonce would switch 'unsafe-inline' off, so there is one only where addresses count for nothing.
        String nonce = directives.values().stream().anyMatch(sources -> sources.contains("'strict-dynamic'"))
                ? Secrets.token()
                : "";
        String files = address + "/-/editor/";
        String scripts = nonce.isEmpty() ? files : "'nonce-" + nonce + "'";
        widen(directives.containsKey("script-src-elem") ? "script-src-elem" : "script-src", scripts);
        widen("font-src", files);
        widen("img-src", files);
        return nonce;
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
