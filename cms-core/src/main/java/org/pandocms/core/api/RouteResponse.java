package org.pandocms.core.api;

import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/** What a custom route answers. The body is sent as UTF-8. */
public record RouteResponse(int status, Map<String, String> headers, String body) {
    /** Refuses a status or a header that HTTP can't carry. */
    public RouteResponse {
        headers = Map.copyOf(headers);
        if (status < 200 || status > 599) {
            throw new IllegalArgumentException(status + " is no status of a response");
        }
        headers.forEach((name, value) -> {
            if (!name.matches("[A-Za-z0-9-]+") || !value.matches("[ -~]*")) {
                throw new IllegalArgumentException("A header must be one line of ASCII, but " + name + " is not");
            }
        });
    }

    /** Records, maps, lists, text and numbers as JSON. */
    public static RouteResponse json(Object value) {
        return of("application/json", JsonMapper.shared().writeValueAsString(value));
    }

    public static RouteResponse text(String text) {
        return of("text/plain;charset=UTF-8", text);
    }

    /** Sends the browser on with a GET, as after a form. */
    public static RouteResponse redirect(String location) {
        return new RouteResponse(303, Map.of("Location", location), "");
    }

    private static RouteResponse of(String type, String body) {
        return new RouteResponse(200, Map.of("Content-Type", type), body);
    }

    public RouteResponse withStatus(int newStatus) {
        return new RouteResponse(newStatus, headers, body);
    }

    /** Adds a header, or replaces the one of that name. */
    public RouteResponse withHeader(String name, String value) {
        var all = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(headers);
        all.put(name, value);
        return new RouteResponse(status, all, body);
    }
}
