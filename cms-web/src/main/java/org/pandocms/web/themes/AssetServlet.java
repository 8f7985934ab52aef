package org.pandocms.web.themes;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Optional;
import org.pandocms.core.item.Sha256;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;

/** Serves {@code /-/themes/THEME/FILE} from that theme's {@code assets} folder. */
@WebServlet(Theme.URL_PREFIX + "*")
public class AssetServlet extends ReadingServlet {
    private record Asset(ByteBuffer bytes, String hash) {}

    private final transient Cache<String, Optional<Asset>> assets = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(16 << 20)
            .weigher((String path, Optional<Asset> asset) -> 2 * path.length()
                    + 200
                    + asset.map(found -> found.bytes().capacity()).orElse(0))
            .build();

    @Override
    protected void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String path = requireNonNullElse(request.getPathInfo(), "");
        Asset asset =
                assets.get(path, AssetServlet::load).orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        if (!Requests.answerIfCached(request, response, asset.hash())) {
            response.setContentType(
                    requireNonNullElse(getServletContext().getMimeType(path), "application/octet-stream"));
            response.setContentLength(asset.bytes().capacity());
            Channels.newChannel(response.getOutputStream()).write(asset.bytes().duplicate());
        }
    }

    private static Optional<Asset> load(String path) {
        String[] parts = path.split("/", 3);
        return parts.length < 3
                ? Optional.empty()
                : new Theme(parts[1])
                        .asset(parts[2])
                        .map(bytes -> new Asset(ByteBuffer.wrap(bytes), Sha256.hex(bytes)));
    }
}
