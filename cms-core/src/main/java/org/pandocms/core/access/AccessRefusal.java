package org.pandocms.core.access;

import org.pandocms.core.item.Refusal;

/** A rule or a team that can't be as it was asked for. */
public record AccessRefusal(String message) implements Refusal {
    @Override
    public Kind kind() {
        return Kind.INVALID;
    }
}
