package org.pandocms.core.sso;

import org.pandocms.core.item.Refusal;

/** Why the provider's answer signs nobody in. */
public record SsoRefusal(String message) implements Refusal {
    @Override
    public Kind kind() {
        return Kind.NOT_SIGNED_IN;
    }
}
