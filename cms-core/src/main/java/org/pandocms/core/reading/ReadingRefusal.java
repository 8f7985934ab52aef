package org.pandocms.core.reading;

import org.pandocms.core.item.Refusal;

/** Refusals to open a reader. */
public sealed interface ReadingRefusal extends Refusal {
    record NoSuchStep(long step) implements ReadingRefusal {
        @Override
        public Kind kind() {
            return Kind.NOT_FOUND;
        }

        @Override
        public String message() {
            return "The draft has no step " + step + ".";
        }
    }
}
