package org.pandocms.core.sources;

import org.pandocms.core.item.Refusal;
import org.pandocms.core.query.QueryRefusal;

/** The fault is the template's, and not that of whoever asks for a field's choices. */
record BrokenSource(String field, QueryRefusal cause) implements Refusal {
    @Override
    public Kind kind() {
        return Kind.INVALID;
    }

    @Override
    public String message() {
        return "The Source of the field " + Refusal.quote(field) + " can't be used. " + cause.message();
    }
}
