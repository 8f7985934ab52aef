package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicInteger;
import org.pandocms.core.api.ComponentContext;
import org.pandocms.core.api.ComponentModel;

@ApplicationScoped
public class LiveCount implements ComponentModel {
    private final AtomicInteger renders = new AtomicInteger();

    @Override
    public Object build(ComponentContext context) {
        return renders.incrementAndGet();
    }
}
