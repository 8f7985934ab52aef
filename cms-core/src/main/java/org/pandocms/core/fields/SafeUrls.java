package org.pandocms.core.fields;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps addresses that would run script out of pages. */
public final class SafeUrls {
    /** Browsers pass over these before they look for a scheme. */
    private static final Pattern IGNORED = Pattern.compile("[\\x00-\\x20]");

    private static final Pattern SCHEME = Pattern.compile("[a-z][a-z0-9+.-]*:");
    private static final Set<String> ALLOWED = Set.of("http:", "https:", "mailto:", "tel:", "sms:", "ftp:");

    private SafeUrls() {}

    /** True for a relative address and for the ordinary schemes. */
    public static boolean isSafe(String url) {
        if (url.indexOf(':') < 0) {
            return true;
        }
        Matcher scheme = SCHEME.matcher(IGNORED.matcher(url).replaceAll("").toLowerCase(Locale.ROOT));
        return !scheme.lookingAt() || ALLOWED.contains(scheme.group());
    }
}
