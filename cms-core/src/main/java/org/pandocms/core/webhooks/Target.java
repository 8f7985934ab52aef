package org.pandocms.core.webhooks;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.templates.Template;
import org.pandocms.core.templates.Templates;

/**
 * An item that has a URL to call.
 *
 * @param url as it is stored, which after an import may be anything
 * @param switchedOff only a {@code Webhook} can be
 */
public record Target(ItemId id, String name, String url, boolean switchedOff) {
    private static final int MAX_URL = 2_000;

    /** Empty if the item is of another kind. */
    public static Optional<Target> of(StoredItem item, Templates templates) {
        Template template = templates.get(item.template());
        if (!template.is(WebhookIds.TARGET_TEMPLATE)) {
            return Optional.empty();
        }
        boolean off = template.is(WebhookIds.WEBHOOK_TEMPLATE) && !templates.isOn(item, WebhookIds.ENABLED);
        return Optional.of(new Target(item.id(), item.name(), templates.sharedValue(item, WebhookIds.URL), off));
    }

    /** What is wrong with a URL, in words that complete "The URL" and don't repeat it. */
    public static Optional<String> faultOf(String url) {
        if (url.isEmpty()) {
            return Optional.of("is empty");
        } else if (url.length() > MAX_URL) {
            return Optional.of("is longer than " + MAX_URL + " characters");
        } else if (url.chars().anyMatch(sign -> sign <= ' ' || sign > '~')) {
            return Optional.of("has a space, or another character that must be percent-encoded");
        }
        try {
            return faultOf(new URI(url));
        } catch (URISyntaxException e) {
            return Optional.of("is not well formed: " + e.getReason());
        }
    }

    private static Optional<String> faultOf(URI url) {
        if (!"http".equalsIgnoreCase(url.getScheme()) && !"https".equalsIgnoreCase(url.getScheme())) {
            return Optional.of("must start with https:// or http://");
        } else if (url.getHost() == null) {
            return Optional.of("has no valid host");
        } else if (url.getPort() == 0 || url.getPort() > 65_535) {
            return Optional.of("must have a port from 1 to 65535");
        } else if (url.getRawUserInfo() != null) {
            return Optional.of("must not hold a user name or a password");
        }
        return url.getRawFragment() == null ? Optional.empty() : Optional.of("must not have a fragment");
    }
}
