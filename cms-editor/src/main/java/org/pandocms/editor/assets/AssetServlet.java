package org.pandocms.editor.assets;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the built files. Browsers ask again each time, so an upgrade never meets an old script. */
@WebServlet("/-/editor/*")
public class AssetServlet extends HttpServlet {
    private static final Pattern NAME = Pattern.compile("/[a-z-]+\\.(js|css|svg|woff2)");
    private static final Map<String, String> TYPES = Map.of(
            "js", "text/javascript;charset=UTF-8",
            "css", "text/css;charset=UTF-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    private final Map<String, Asset> assets = new ConcurrentHashMap<>();

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Matcher name = NAME.matcher(requireNonNullElse(request.getPathInfo(), ""));
        Asset asset = name.matches() ? assets.computeIfAbsent(name.group(), AssetServlet::load) : null;
        if (asset == null) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        response.setHeader("ETag", asset.tag);
        response.setHeader("Cache-Control", "no-cache");
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (requireNonNullElse(request.getHeader("If-None-Match"), "").contains(asset.tag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        response.setContentType(TYPES.get(name.group(1)));
        asset.body.send(request, response);
    }

    private static @Nullable Asset load(String name) {
        try (InputStream file = AssetServlet.class.getResourceAsStream("/pando/editor" + name)) {
            return file == null ? null : new Asset(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Asset {
        final Body body;
        final String tag;

        Asset(byte[] bytes) {
            body = new Body(bytes);
            tag = "W/\"" + UUID.nameUUIDFromBytes(bytes) + "\"";
        }
    }
}
