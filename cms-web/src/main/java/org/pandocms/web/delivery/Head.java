package org.pandocms.web.delivery;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.pandocms.web.fragments.HeadAsset;

/** The stylesheets and scripts that the views of one page have asked for: each once, in the order of their first asking. */
final class Head {
    private static final Pattern END = Pattern.compile("(?i)</head>|<body\\b|$");

    private final Map<String, String> elements = new LinkedHashMap<>();

    void add(HeadAsset asset) {
        elements.putIfAbsent(asset.url(), asset.element());
    }

    String addedTo(String html) {
        return withAdded(html, String.join("", elements.values()));
    }

    static String withAdded(String html, String markup) {
        if (markup.isEmpty()) {
            return html;
        }
        int at = endIn(html);
        return html.substring(0, at) + markup + html.substring(at);
    }

    static int endIn(String html) {
        int at = html.indexOf("</head>");
        return at >= 0
                ? at
                : END.matcher(html).results().findFirst().orElseThrow().start();
    }
}
