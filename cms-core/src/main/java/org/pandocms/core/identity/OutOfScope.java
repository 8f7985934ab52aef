package org.pandocms.core.identity;

import org.pandocms.core.item.Refusal;

/** The user may have the right, but has not come with leave to use it. */
public record OutOfScope(TokenScope needed) implements Refusal {
    @Override
    public Kind kind() {
        return Kind.DENIED;
    }

    @Override
    public String message() {
        return "This takes the scope " + needed.word() + ". The token lacks it, or you are only viewing as this user.";
    }
}
