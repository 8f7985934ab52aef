package org.pandocms.core.events;

import java.util.Optional;
import org.pandocms.core.api.ContentEvent;
import org.pandocms.core.api.ContentListener;

/** The listener that the manual shows. */
public final class NoDummyText implements ContentListener {
    @Override
    public Optional<String> before(ContentEvent event) {
        return event.changes().stream()
                .flatMap(change -> change.values().stream())
                .filter(value -> value.after().orElse("").contains("lorem ipsum"))
                .findFirst()
                .map(value -> value.field() + " still has dummy text.");
    }
}
