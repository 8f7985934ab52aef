package org.pandocms.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP client for one server. It is immutable, keeps no cookies and follows no redirects. */
public final class Api {
    private static final String PREFIX = "/-/api/v1";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI server;
    private final Map<String, String> headers;

    /** A client that is not signed in. */
    public Api(URI server) {
        this(server, Map.of());
    }

    private Api(URI server, Map<String, String> headers) {
        this.server = server;
        this.headers = headers;
    }

    public Api signedIn(String user, String password) {
        var answer = post("/tokens", Map.of("user", user, "password", password));
        return withToken(answer.ok().json().required("token").asString());
    }

    public Api withToken(String token) {
        return withHeader("Authorization", "Bearer " + token);
    }

    public Api withHeader(String name, String value) {
        var more = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        more.putAll(headers);
        more.put(name, value);
        return new Api(server, more);
    }

    /** The path is under {@code /-/api/v1}, here as in {@link #post} and {@link #patch}. */
    public Answer get(String path) {
        return send("GET", PREFIX + path, new byte[0]);
    }

    /** A string is sent as it is, and any other body is written as JSON. */
    public Answer post(String path, Object body) {
        return sendJson("POST", path, body);
    }

    public Answer patch(String path, Object body) {
        return sendJson("PATCH", path, body);
    }

    /** The draft of the item at a path, which must exist. */
    public JsonNode item(String path) {
        return get("/items?path=" + URLEncoder.encode(path, UTF_8)).ok().json();
    }

    /** Gets {@code /about} or {@code http://habitat.localhost/about}. A host only sets the Host header. */
    public Answer page(String address) {
        return send("GET", address, new byte[0]);
    }

    /** Any request. The address is as in {@link #page}. */
    public Answer send(String method, String address, byte[] body) {
        var asked = URI.create(address);
        var query = asked.getRawQuery() == null ? "" : "?" + asked.getRawQuery();
        var request = HttpRequest.newBuilder(URI.create(server + asked.getRawPath() + query))
                .timeout(Duration.ofMinutes(2))
                .method(method, BodyPublishers.ofByteArray(body));
        if (asked.getHost() != null) {
            request.header("Host", asked.getHost() + ":" + (asked.getPort() < 0 ? server.getPort() : asked.getPort()));
        }
        headers.forEach(request::setHeader);
        try {
            return new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + address, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private Answer sendJson(String method, String path, Object body) {
        var json = body instanceof String text ? text : JsonMapper.shared().writeValueAsString(body);
        var typed = headers.containsKey("Content-Type") ? this : withHeader("Content-Type", "application/json");
        return typed.send(method, PREFIX + path, json.getBytes(UTF_8));
    }

    /** What the server answered. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public HttpHeaders headers() {
            return response.headers();
        }

        /** The header's first value, or an empty string. */
        public String header(String name) {
            return headers().firstValue(name).orElse("");
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(bytes());
        }

        public Document html() {
            return Jsoup.parse(text());
        }

        /** Fails the test, and shows the body, unless the status is 2xx. */
        public Answer ok() {
            if (status() / 100 != 2) {
                throw new AssertionError(this);
            }
            return this;
        }

        @Override
        public String toString() {
            return response + " " + text();
        }
    }
}
