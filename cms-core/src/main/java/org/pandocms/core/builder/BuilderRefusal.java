package org.pandocms.core.builder;

import org.pandocms.core.item.Refusal;

/** What is wrong with a design, already worded. */
public record BuilderRefusal(String message) implements Refusal {

    @Override
    public Kind kind() {
        return Kind.INVALID;
    }
}
