package org.pandocms.web.themes;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.Sha256;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.Reply;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;

/** Serves {@code /-/themes/THEME/FINGERPRINT/PATH}. Under the present fingerprint, browsers may keep a file for good. */
@WebServlet(Theme.URL_PREFIX + "*")
public class AssetServlet extends ReadingServlet {
    /** Larger files are streamed. */
    private static final int MAX_KEPT = 2 << 20;

    @Inject
    transient ThemeLibrary library;

    private final transient Cache<List<Object>, Reply> replies = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(16 << 20)
            .weigher((List<Object> key, Reply reply) -> reply.bytes())
            .build();

    @Override
    protected void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Themes themes = library.current();
        String[] parts = requireNonNullElse(request.getPathInfo(), "").split("/", 4);
        if (library.isReloading() && parts.length == 2 && parts[1].equals("edition")) {
            Reply.text(200, "text/plain", themes.edition()).unstored().send(response);
            return;
        }
        Theme theme = themes.find(parts.length == 4 ? parts[1] : "").orElseThrow(AssetServlet::nothingHere);
        Theme.Asset asset = theme.asset(parts[3])
                .filter(found -> Files.isRegularFile(found.file()))
                .orElseThrow(AssetServlet::nothingHere);
        // A page from before a deployment asks with the old fingerprint. It gets today's file, but not to keep.
        String caching = parts[2].equals(theme.fingerprint()) ? "public, max-age=31536000, immutable" : "no-cache";
        String type = requireNonNullElse(getServletContext().getMimeType(parts[3]), "application/octet-stream");
        if (Files.size(asset.file()) <= MAX_KEPT) {
            replies.get(List.of(asset, caching), key -> load(asset, type, caching))
                    .send(response);
            return;
        }
        response.setHeader("Cache-Control", caching);
        if (!Requests.answerIfCached(request, response, asset.hash())) {
            response.setContentType(type);
            response.setContentLengthLong(Files.size(asset.file()));
            Files.copy(asset.file(), response.getOutputStream());
        }
    }

    private static Reply load(Theme.Asset asset, String type, String caching) {
        try {
            byte[] bytes = Files.readAllBytes(asset.file());
            // A file that was changed since the themes were read doesn't belong to the fingerprint.
            return new Reply(
                            200,
                            Map.of(
                                    "Content-Type",
                                    type,
                                    "Cache-Control",
                                    Sha256.hex(bytes).equals(asset.hash()) ? caching : "no-cache"),
                            bytes)
                    .compressed();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RefusedException nothingHere() {
        return new RequestRefusal.NothingHere().exception();
    }
}
