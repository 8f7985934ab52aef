package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Set;
import org.pandocms.core.api.RouteHandler;
import org.pandocms.core.api.RouteRequest;
import org.pandocms.core.api.RouteResponse;

@Named("newsletter")
@ApplicationScoped
public class Newsletter implements RouteHandler {
    @Inject
    Subscribers subscribers;

    @Override
    public Set<String> methods() {
        return Set.of("POST");
    }

    @Override
    public RouteResponse handle(RouteRequest request) {
        String address = request.parameter("email");
        if (address == null) {
            return RouteResponse.json(Map.of("error", "Give an address.")).withStatus(422);
        }
        subscribers.add(address);
        return RouteResponse.redirect(request.home().getUrl());
    }
}
