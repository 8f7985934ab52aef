package org.pandocms.core.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A web server on loopback that keeps what it is sent. It holds a request for {@code /slow} until it is let go. */
final class Receiver implements AfterEachCallback {
    record Request(String path, Map<String, List<String>> headers, String body) {
        JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }

        String header(String name) {
            return headers.get(name).get(0);
        }
    }

    final List<Request> requests = new CopyOnWriteArrayList<>();
    final CompletableFuture<Boolean> letGo = new CompletableFuture<>();
    volatile int status = 204;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    Receiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    String url(String path) {
        return "http://" + host() + path;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            var headers = new HashMap<String, List<String>>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            String path = exchange.getRequestURI().getPath();
            requests.add(new Request(
                    path, headers, new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            if (path.equals("/slow")) {
                letGo.join();
            }
            exchange.getResponseHeaders().add("Location", url("/elsewhere"));
            if (path.equals("/endless")) {
                exchange.sendResponseHeaders(200, 0);
                while (!letGo.isDone()) {
                    exchange.getResponseBody().write(new byte[8192]);
                }
            } else {
                exchange.sendResponseHeaders(status, -1);
            }
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        letGo.complete(true);
        server.stop(0);
        threads.shutdown();
    }
}
