package org.pandocms.core.events;

import org.pandocms.core.item.Refusal;

/** An extension's refusal, in its own words. */
public record EventRefusal(String message) implements Refusal {
    @Override
    public Kind kind() {
        return Kind.CONFLICT;
    }
}
