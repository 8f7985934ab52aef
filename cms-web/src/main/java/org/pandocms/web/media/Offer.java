package org.pandocms.web.media;

import static java.util.Objects.requireNonNullElse;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.edge.Edge;
import org.pandocms.core.item.Language;
import org.pandocms.core.media.Media;
import org.pandocms.core.media.MediaFiles;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.web.http.RequestRefusal;

/**
 * What an address of media leads to. It may be kept and sent to many.
 *
 * @param body all of a small file, outside the heap so that it is sent without a copy. Otherwise null
 */
record Offer(
        MediaFiles.Served file,
        String tag,
        Map<HttpString, String> headers,
        @Nullable ByteBuffer body,
        Edge.@Nullable Tag surrogate) {

    private static final int MAX_KEPT = 1 << 20;
    private static final long YEAR = Duration.ofDays(365).toSeconds();

    /** How long a CDN may go on serving what has been taken off the site. */
    private static final long CDN_SECONDS = 300;

    /** Finds media as the reader sees it. With {@code shared}, it is for every visitor. */
    static Offer find(Pando pando, ContentReader reader, HttpServletRequest request, boolean shared)
            throws IOException {
        UnaryOperator<String> given = name -> requireNonNullElse(request.getParameter(name), "");
        Media media = Media.find(
                        reader.in(Language.parse(given.apply("la")).orElse(Language.ENGLISH)),
                        request.getRequestURI().replaceFirst("^/[^/]*/[^/]*", ""))
                .orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        MediaFiles.Served file = pando.media()
                .files()
                .find(media, pando.media().signatures().check(media, given))
                .orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        String tag = '"' + file.tag() + '"';
        var headers = new HashMap<>(Map.of(
                Headers.ETAG,
                tag,
                Headers.ACCEPT_RANGES,
                "bytes",
                Headers.CONTENT_TYPE,
                file.mimeType(),
                Headers.X_CONTENT_TYPE_OPTIONS,
                "nosniff"));
        // An SVG or HTML file must not run script on this origin. Browsers' PDF viewers don't work in a sandbox.
        if (!file.mimeType().equals("application/pdf")) {
            headers.put(Headers.CONTENT_SECURITY_POLICY, "sandbox");
        }
        if (shared) {
            // A browser keeps what it was given. A cache for many must ask, since the file may be withdrawn.
            headers.put(
                    Headers.CACHE_CONTROL,
                    given.apply("v").equals(media.version())
                            ? "max-age=" + YEAR + ", immutable, s-maxage="
                                    + (pando.settings().mediaCdn().isPresent() ? CDN_SECONDS : 0)
                            : "no-cache");
        }
        boolean kept = shared && file.size() <= MAX_KEPT && link(pando, file).isEmpty();
        return new Offer(file, tag, headers, kept ? read(file) : null, null);
    }

    /** What could run script is never left to a store, which would not put it in a sandbox. */
    static Optional<URI> link(Pando pando, MediaFiles.Served file) {
        boolean wanted = pando.settings().redirectsMedia() && !file.mimeType().matches("text/html|.*[/+]xml");
        return Optional.ofNullable(wanted ? file.blob() : null)
                .flatMap(blob -> blob.link(file.mimeType(), Duration.ofSeconds(CDN_SECONDS)));
    }

    private static ByteBuffer read(MediaFiles.Served file) throws IOException {
        try (InputStream in = file.bytes().open(0, file.size())) {
            return ByteBuffer.allocateDirect((int) file.size())
                    .put(in.readNBytes((int) file.size()))
                    .flip()
                    .asReadOnlyBuffer();
        }
    }

    Offer taggedBy(Edge.@Nullable Tag key) {
        return new Offer(file, tag, headers, body, key);
    }

    int bytes() {
        return 1000 + (body == null ? 0 : body.capacity());
    }

    /** Sets the headers, and the status too if the client has these bytes already. False then. */
    boolean begin(HttpServerExchange exchange) {
        headers.forEach(exchange.getResponseHeaders()::put);
        if (surrogate != null) {
            surrogate
                    .handOut()
                    .forEach((name, value) -> exchange.getResponseHeaders().put(new HttpString(name), value));
        }
        String known = exchange.getRequestHeaders().getFirst(Headers.IF_NONE_MATCH);
        if (known != null && (known.contains(tag) || known.equals("*"))) {
            exchange.setStatusCode(HttpServletResponse.SC_NOT_MODIFIED);
            return false;
        }
        return true;
    }
}
