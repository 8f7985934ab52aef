package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.pandocms.core.api.ComponentContext;
import org.pandocms.core.api.ComponentModel;

@ApplicationScoped
public class KeptCount implements ComponentModel {
    private final AtomicInteger renders = new AtomicInteger();

    @Override
    public Object build(ComponentContext context) {
        return context.item().text("Title") + " " + renders.incrementAndGet();
    }

    @Override
    public Duration lifetime() {
        return UNTIL_CONTENT_CHANGES;
    }
}
