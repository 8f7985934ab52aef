package org.pandocms.core.identity;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the editor and the sites do alike with a browser's cookies and posts. */
public final class Browsers {
    private Browsers() {}

    /** Browsers say where a request comes from. Other clients say nothing, and have no cookie to abuse. */
    public static boolean isFromElsewhere(Function<String, @Nullable String> header) {
        String site = header.apply("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = header.apply("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(header.apply("Host"));
    }

    /** A Set-Cookie header that script can't read and other sites can't post with. It ends with the browser, or if it is empty at once. */
    public static String cookie(String name, String value, String path, boolean secure) {
        return name + "=" + value + "; Path=" + path + "; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : "")
                + (value.isEmpty() ? "; Max-Age=0" : "");
    }
}
