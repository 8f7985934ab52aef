package org.pandocms.core.webhooks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The value of a webhook's field {@code Events}. With no entries, it takes every event. */
record EventFilter(List<String> entries) {
    private static final int MAX_ENTRIES = 100;
    private static final Pattern SEPARATOR = Pattern.compile("[,|\\s]+");
    private static final Pattern ENTRY = Pattern.compile("\\*|[a-z][a-z-]{0,49}(:(\\*|[a-z][a-z-]{0,49}))?");

    static EventFilter parse(String text) {
        return new EventFilter(SEPARATOR
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(entry -> !entry.isEmpty())
                .toList());
    }

    Optional<WebhookRefusal> fault() {
        return entries.size() > MAX_ENTRIES
                ? Optional.of(new WebhookRefusal.TooManyEvents(MAX_ENTRIES))
                : entries.stream()
                        .filter(ENTRY.asMatchPredicate().negate())
                        .findFirst()
                        .map(WebhookRefusal.BadEvent::new);
    }

    boolean takes(String event) {
        return entries.isEmpty() || entries.stream().anyMatch(entry -> matches(entry, event));
    }

    private static boolean matches(String entry, String event) {
        return entry.endsWith("*")
                ? event.startsWith(entry.substring(0, entry.length() - 1))
                : event.equals(entry) || event.startsWith(entry + ":");
    }
}
