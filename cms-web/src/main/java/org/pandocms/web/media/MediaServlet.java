package org.pandocms.web.media;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pandocms.core.Pando;
import org.pandocms.core.media.Media;
import org.pandocms.web.http.ReadingServlet;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.http.Requests;
import org.pandocms.web.preview.Audience;

/** Serves {@code /-/media/PATH.EXT} and {@code /-/media/ID.ashx}, to those who may read the item. */
@WebServlet(Media.URL_PREFIX + "/*")
public class MediaServlet extends ReadingServlet {
    @Inject
    transient Pando pando;

    @Override
    protected void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Audience audience = Audience.of(request, response, pando);
        audience.mark(response);
        if (audience.isMember() || response.containsHeader("Set-Cookie")) {
            response.setHeader("Cache-Control", "private, no-cache");
        }
        String path = request.getRequestURI().replaceFirst("^/[^/]*/[^/]*", "");
        Media media =
                Media.find(audience.reader(), path).orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        Path file = pando.blobs().find(media).orElseThrow(() -> new RequestRefusal.NothingHere().exception());
        if (Requests.answerIfCached(request, response, media.hash())) {
            return;
        }
        response.setContentType(media.mimeType());
        // An SVG or HTML file must not run script on this origin. Browsers' PDF viewers don't work in a sandbox.
        if (!media.mimeType().equals("application/pdf")) {
            response.setHeader("Content-Security-Policy", "sandbox");
        }
        response.setContentLengthLong(Files.size(file));
        if (request.getMethod().equals("GET")) {
            Files.copy(file, response.getOutputStream());
        }
    }
}
