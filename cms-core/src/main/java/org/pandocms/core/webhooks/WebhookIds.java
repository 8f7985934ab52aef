package org.pandocms.core.webhooks;

import org.pandocms.core.item.ItemId;

/** The system items and fields of webhooks. */
public final class WebhookIds {
    /** The base template of whatever has a URL to call. */
    public static final ItemId TARGET_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000500");

    public static final ItemId URL = ItemId.of("7a4d0000-0000-4000-8000-000000000501");
    public static final ItemId WEBHOOK_TEMPLATE = ItemId.of("7a4d0000-0000-4000-8000-000000000510");
    public static final ItemId EVENTS = ItemId.of("7a4d0000-0000-4000-8000-000000000511");
    public static final ItemId ROOT = ItemId.of("7a4d0000-0000-4000-8000-000000000512");
    public static final ItemId ENABLED = ItemId.of("7a4d0000-0000-4000-8000-000000000513");
    public static final ItemId FOLDER = ItemId.of("7a4d0000-0000-4000-8000-000000000520");

    private WebhookIds() {}
}
