package org.pandocms.editor.assets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Serves the built files. Browsers ask again each time, so an upgrade never meets an old script. */
@WebServlet("/-/editor/*")
public class AssetServlet extends HttpServlet {
    private static final Map<String, String> TYPES = Map.of(
            "/canvas.js", "text/javascript;charset=UTF-8",
            "/shell.js", "text/javascript;charset=UTF-8",
            "/editor.css", "text/css;charset=UTF-8",
            "/logo.svg", "image/svg+xml",
            "/inter-latin.woff2", "font/woff2");

    private final Map<String, Asset> assets = new ConcurrentHashMap<>();

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = requireNonNullElse(request.getPathInfo(), "");
        if (!TYPES.containsKey(name)) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        Asset asset = assets.computeIfAbsent(name, Asset::new);
        response.setHeader("ETag", asset.tag);
        response.setHeader("Cache-Control", "no-cache");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (requireNonNullElse(request.getHeader("If-None-Match"), "").contains(asset.tag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        response.setContentType(TYPES.get(name));
        response.setContentLength(asset.bytes.length);
        response.getOutputStream().write(asset.bytes);
    }

    private static final class Asset {
        final byte[] bytes;
        final String tag;

        Asset(String name) {
            try (InputStream file = AssetServlet.class.getResourceAsStream("/pando/editor" + name)) {
                bytes = requireNonNull(file, name).readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            tag = "\"" + UUID.nameUUIDFromBytes(bytes) + "\"";
        }
    }
}
