package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import org.pandocms.core.api.ComponentContext;
import org.pandocms.core.api.ComponentModel;

@Named("weather")
@ApplicationScoped
public class Weather implements ComponentModel {
    @Inject
    Forecasts forecasts;

    @Override
    public Object build(ComponentContext context) {
        return forecasts.at(context.item().text("Town"));
    }

    @Override
    public Duration lifetime() {
        return Duration.ofMinutes(10);
    }
}
