package org.pandocms.core.webhooks;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pandocms.core.item.Refusal;

/** The hosts that webhooks may call. */
public final class AllowedHosts {
    public static final String SETTING = "PANDO_WEBHOOK_HOSTS";

    private static final Pattern SEPARATOR = Pattern.compile("[,\\s]+");
    private static final Pattern ENTRY = Pattern.compile(
            "(\\*\\.[a-z0-9.-]{0,250}[a-z]|[a-z0-9][a-z0-9.-]{0,252}|\\[[0-9a-f:.]{2,45}])(?::([1-9][0-9]{0,4}))?");

    /** @param port -1 for the scheme's own */
    private record Entry(String host, int port) {}

    private final List<Entry> entries;

    /** Throws if an entry is no host. */
    public AllowedHosts(String setting) {
        entries = SEPARATOR
                .splitAsStream(setting.toLowerCase(Locale.ROOT))
                .filter(text -> !text.isEmpty())
                .map(AllowedHosts::entry)
                .toList();
    }

    private static Entry entry(String text) {
        Matcher parts = ENTRY.matcher(text);
        if (!parts.matches() || (parts.group(2) != null && Integer.parseInt(parts.group(2)) > 65_535)) {
            throw new IllegalArgumentException(SETTING
                    + " must list hosts such as hooks.example.org, *.example.org or localhost:9000, but has "
                    + Refusal.quote(text));
        }
        return new Entry(parts.group(1), parts.group(2) == null ? -1 : Integer.parseInt(parts.group(2)));
    }

    /** Compares names as they are written, and looks nothing up. The URL must be without fault. */
    public boolean allows(URI url) {
        String host = url.getHost().toLowerCase(Locale.ROOT);
        int usual = url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        int port = url.getPort() < 0 ? usual : url.getPort();
        return entries.stream()
                .filter(entry -> port == (entry.port() < 0 ? usual : entry.port()))
                .map(Entry::host)
                .anyMatch(allowed ->
                        allowed.startsWith("*") ? host.endsWith(allowed.substring(1)) : host.equals(allowed));
    }
}
