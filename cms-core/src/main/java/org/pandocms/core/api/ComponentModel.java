package org.pandocms.core.api;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/**
 * Gives a component's view the variable {@code model}. Implement it in a CDI bean that is named like the rendering, as in
 * <code>@Named("weather")</code>.
 */
public interface ComponentModel {
    /** The lifetime of what depends on nothing but its {@link ComponentContext}. */
    Duration UNTIL_CONTENT_CHANGES = ChronoUnit.FOREVER.getDuration();

    /** Called for each render. If it throws, the page goes without this component. */
    Object build(ComponentContext context);

    /**
     * How long the component may be served from the cache. A change to the content that it read ends that at once. By
     * default it is rendered for each request, since Pando can't know what else it reads.
     */
    default Duration lifetime() {
        return Duration.ZERO;
    }
}
