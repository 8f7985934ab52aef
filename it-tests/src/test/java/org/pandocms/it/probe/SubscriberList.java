package org.pandocms.it.probe;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.pandocms.core.api.RouteHandler;
import org.pandocms.core.api.RouteRequest;
import org.pandocms.core.api.RouteResponse;

@RequestScoped
public class SubscriberList implements RouteHandler {
    public record Answer(String site, List<String> addresses) {}

    @Inject
    Subscribers subscribers;

    @Override
    public RouteResponse handle(RouteRequest request) {
        return RouteResponse.json(new Answer(request.home().text("Title"), subscribers.at(request.variable("domain"))));
    }
}
