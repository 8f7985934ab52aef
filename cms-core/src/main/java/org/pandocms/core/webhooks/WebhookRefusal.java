package org.pandocms.core.webhooks;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals about webhook items. */
public sealed interface WebhookRefusal extends Refusal {
    @Override
    default Kind kind() {
        return Kind.INVALID;
    }

    record BadUrl(String url, String fault) implements WebhookRefusal {
        @Override
        public String message() {
            return "The URL " + Refusal.quote(url) + " " + fault + ".";
        }
    }

    record BadEvent(String entry) implements WebhookRefusal {
        @Override
        public String message() {
            return Refusal.quote(entry) + " in Events is neither a name such as item:save nor a prefix such as item:*.";
        }
    }

    record TooManyEvents(int limit) implements WebhookRefusal {
        @Override
        public String message() {
            return "Events can have at most " + limit + " entries.";
        }
    }

    record NoTarget(ItemPath item) implements WebhookRefusal {
        @Override
        public String message() {
            return item + " is not a webhook.";
        }
    }
}
