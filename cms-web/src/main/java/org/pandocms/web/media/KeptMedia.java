package org.pandocms.web.media;

import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.util.Headers;
import io.undertow.util.HttpString;
import jakarta.servlet.ServletContext;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.cache.Freshness;
import org.pandocms.core.cache.Moment;
import org.pandocms.core.cache.RenderCache;
import org.pandocms.core.media.Media;
import org.pandocms.web.http.Incoming;

/** Sends small files that visitors have had before from memory, on the server's IO thread. All else it passes on. */
public final class KeptMedia implements ServletExtension {

    static final String ATTRIBUTE = KeptMedia.class.getName();
    private static final HttpString RELEASE = new HttpString("Pando-Release");

    record Shelf(Freshness freshness, RenderCache<Offer> offers) {
        Shelf(Freshness freshness) {
            this(freshness, new RenderCache<>(freshness, Runtime.getRuntime().maxMemory() / 8, Offer::bytes));
        }
    }

    /** Null if the request is not one that every visitor gets the same answer to. */
    static @Nullable String keyOf(HttpServerExchange exchange) {
        return new Incoming(exchange).cacheKey() == null
                ? null
                : exchange.getRequestURI() + "?" + exchange.getQueryString();
    }

    @Override
    public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
        deployment.addInitialHandlerChainWrapper(next -> exchange -> {
            if (!(exchange.getRequestPath().startsWith(Media.URL_PREFIX)
                    && context.getAttribute(ATTRIBUTE) instanceof Shelf shelf
                    && answer(shelf, exchange))) {
                next.handleRequest(exchange);
            }
        });
    }

    private static boolean answer(Shelf shelf, HttpServerExchange exchange) {
        String key = keyOf(exchange);
        Moment moment = shelf.freshness().known();
        if (key == null || moment == null || exchange.getRequestHeaders().contains(Headers.RANGE)) {
            return false;
        }
        Offer offer = shelf.offers().peek(key, input -> null, moment);
        ByteBuffer body = offer == null ? null : offer.body();
        if (offer == null || body == null) {
            return false;
        }
        exchange.getResponseHeaders().put(RELEASE, moment.release());
        if (offer.begin(exchange)) {
            exchange.setResponseContentLength(body.capacity())
                    .getResponseSender()
                    .send(body.duplicate());
        } else {
            exchange.endExchange();
        }
        return true;
    }
}
