package org.pandocms.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.api.RouteHandler;
import org.pandocms.core.api.RouteRequest;
import org.pandocms.core.api.RouteResponse;
import org.pandocms.core.api.SiteItem;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.routing.Answer;
import org.pandocms.web.http.Incoming;
import org.pandocms.web.http.Notice;
import org.pandocms.web.http.Reply;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.views.PageContext;

/** One request to a custom route. */
public final class RouteCall implements RouteRequest {
    private static final int MAX_BODY_BYTES = 1 << 20;

    private final HttpServletRequest request;
    private final Incoming incoming;
    private final Answer.Custom route;
    private final PageContext context;
    private String body = "";

    public RouteCall(HttpServletRequest request, Incoming incoming, Answer.Custom route, PageContext context) {
        this.request = request;
        this.incoming = incoming;
        this.route = route;
        this.context = context;
    }

    public Reply reply() {
        RouteHandler handler = context.surroundings()
                .extensions()
                .handler(route.handler())
                .orElseThrow(
                        () -> new IllegalStateException("No RouteHandler is called " + Refusal.quote(route.handler())));
        if (!handler.methods().contains(method())) {
            return Notice.of(
                    HttpServletResponse.SC_METHOD_NOT_ALLOWED,
                    "This address takes other methods.",
                    Map.of("Allow", String.join(", ", new TreeSet<>(handler.methods()))));
        } else if (!method().equals("GET") && comesFromElsewhere()) {
            return Notice.of(
                    HttpServletResponse.SC_FORBIDDEN, "This address takes forms from its own site only.", Map.of());
        } else if (hasType("multipart/")) {
            return Notice.of(
                    HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE,
                    "This address takes no multipart body. Send the form as application/x-www-form-urlencoded.",
                    Map.of());
        }
        body = readBody();
        RouteResponse response = handler.handle(this);
        var headers = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(response.headers());
        headers.putIfAbsent("Cache-Control", "no-store");
        return new Reply(response.status(), headers, response.body().getBytes(UTF_8));
    }

    /** Browsers say where a form was. The scheme is not compared, since a proxy may have ended TLS. */
    private boolean comesFromElsewhere() {
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }

    private boolean hasType(String start) {
        return requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(start);
    }

    private String readBody() {
        try {
            byte[] bytes = request.getInputStream().readNBytes(MAX_BODY_BYTES + 1);
            if (bytes.length > MAX_BODY_BYTES) {
                throw new RequestRefusal.BodyTooLarge(MAX_BODY_BYTES).exception();
            }
            return new String(bytes, UTF_8);
        } catch (IOException e) {
            throw new RequestRefusal.Malformed("The request's body broke off.").exception();
        }
    }

    @Override
    public String method() {
        return request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    }

    @Override
    public String variable(String name) {
        return Optional.ofNullable(route.variables().get(name))
                .orElseThrow(() -> new IllegalArgumentException("The route's pattern has no {" + name + "}"));
    }

    @Override
    public List<String> parameters(String name) {
        boolean form = hasType("application/x-www-form-urlencoded");
        return Stream.concat(
                        incoming.parameters(name).stream(),
                        form
                                ? Stream.of(body.split("&", -1))
                                        .flatMap(pair -> Stream.ofNullable(
                                                NameValues.parse(pair).get(name)))
                                : Stream.empty())
                .toList();
    }

    @Override
    public @Nullable String parameter(String name) {
        return parameters(name).stream().findFirst().orElse(null);
    }

    @Override
    public @Nullable String cookie(String name) {
        return context.cookie(name);
    }

    @Override
    public @Nullable String header(String name) {
        return request.getHeader(name);
    }

    @Override
    public String body() {
        return body;
    }

    @Override
    public SiteItem home() {
        return context.home();
    }
}
