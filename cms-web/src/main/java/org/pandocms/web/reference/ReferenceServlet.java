package org.pandocms.web.reference;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pandocms.core.item.Sha256;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.rest.ManagementApi;

/** Serves a fixed list of files. Its mappings are nearer than the API's, so no token is asked for. */
@WebServlet({ManagementApi.PATH + "/openapi.json", ManagementApi.PATH + "/reference/*"})
public class ReferenceServlet extends ReadingServlet {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** The resource under {@code /pando} for each address under the API's. */
    private static final Map<String, String> FILES = Map.of(
            "/openapi.json", "reference/openapi.json",
            "/reference", "reference/reference.html",
            "/reference/", "reference/reference.html",
            "/reference/reference.css", "reference/reference.css",
            "/reference/reference.js", "reference/reference.js",
            "/reference/swagger-ui.css", "reference/swagger-ui.css",
            "/reference/swagger-ui-bundle.js", "reference/swagger-ui-bundle.js",
            "/reference/logo.svg", "editor/logo.svg");

    private record Loaded(ByteBuffer bytes, String hash) {}

    private final transient Map<String, Loaded> loaded = new ConcurrentHashMap<>();

    @Override
    protected void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String address = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
        String name = FILES.get(address.substring(ManagementApi.PATH.length()));
        if (name == null) {
            throw new RequestRefusal.NothingHere().exception();
        }
        Loaded file = loaded.computeIfAbsent(name, ReferenceServlet::load);
        response.setHeader("Content-Security-Policy", POLICY);
        if (!Requests.answerIfCached(request, response, file.hash())) {
            response.setContentType(getServletContext().getMimeType(name));
            response.setContentLength(file.bytes().capacity());
            Channels.newChannel(response.getOutputStream()).write(file.bytes().duplicate());
        }
    }

    private static Loaded load(String name) {
        try (InputStream in = requireNonNull(ReferenceServlet.class.getResourceAsStream("/pando/" + name), name)) {
            byte[] bytes = in.readAllBytes();
            return new Loaded(ByteBuffer.wrap(bytes), Sha256.hex(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
