package org.pandocms.editor.presence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.signin.Author;
import org.pandocms.editor.signin.Posts;

/** Opens an editor's stream of events. */
@WebServlet(value = "/pando/api/events", asyncSupported = true)
public class EventsServlet extends HttpServlet {
    /** The browser then connects again, and so shows that it is still signed in. */
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    @Inject
    Author author;

    @Inject
    Listeners listeners;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Function<String, String> given = name -> requireNonNullElse(request.getParameter(name), "");
        Optional<Item> page = Language.parse(given.apply("language"))
                .flatMap(language -> author.draft(language).find(given.apply("page")));
        if (Posts.isFromElsewhere(request)
                || page.isEmpty()
                || ItemId.parse(given.apply("tab")).isEmpty()) {
            response.setStatus(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        response.setContentType("text/event-stream");
        // Asks nginx not to hold events back.
        response.setHeader("X-Accel-Buffering", "no");
        if (request.getMethod().equals("HEAD")) {
            // Its client takes the answer for whole, and would send its next request into the stream.
            return;
        }
        response.getOutputStream().write("retry: 1000\n\n".getBytes(UTF_8));
        response.flushBuffer();
        AsyncContext stream = request.startAsync();
        var listener = new Listener(
                given.apply("tab"),
                author.session(),
                page.get().id(),
                page.get().language(),
                stream);
        stream.setTimeout(LIFETIME.toMillis());
        stream.addListener(new Ending(listener));
        listeners.add(listener);
    }

    private record Ending(Listener listener) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            listener.open = false;
        }

        @Override
        public void onTimeout(AsyncEvent event) {
            listener.end();
        }

        @Override
        public void onError(AsyncEvent event) {
            listener.end();
        }

        @Override
        public void onStartAsync(AsyncEvent event) {
            // The request is never dispatched again.
        }
    }
}
