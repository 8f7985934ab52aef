package org.pandocms.web.delivery;

import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import io.undertow.util.HttpString;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.ByteBuffer;
import org.pandocms.core.cache.Moment;
import org.pandocms.web.http.Incoming;
import org.pandocms.web.http.Reply;

/** Answers from the page cache on the server's IO thread, ahead of servlets, security and CDI. All else it passes on. */
public final class CachedPages implements ServletExtension {
    static final String ATTRIBUTE = Delivery.class.getName();

    private static final HttpString RELEASE = new HttpString("Pando-Release");
    private static final HttpString CACHE = new HttpString("Pando-Cache");

    @Override
    public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
        deployment.addInitialHandlerChainWrapper(next -> exchange -> {
            if (!exchange.getRequestPath().startsWith("/")
                    && !exchange.getRequestPath().isEmpty()) {
                // It is no path, and the servlet container would fail on it.
                exchange.setStatusCode(HttpServletResponse.SC_BAD_REQUEST).endExchange();
            } else if (!(context.getAttribute(ATTRIBUTE) instanceof Delivery delivery && answer(delivery, exchange))) {
                next.handleRequest(exchange);
            }
        });
    }

    /** False if finding out would take any waiting, as after a publish. The servlet then asks the same cache. */
    private static boolean answer(Delivery delivery, HttpServerExchange exchange) {
        var request = new Incoming(exchange);
        String key = delivery.surroundings.developing() ? null : request.cacheKey();
        Moment moment = delivery.pando.freshness().known();
        if (key == null || moment == null) {
            return false;
        }
        Reply reply = delivery.edition().pages.peek(key, request, moment);
        if (reply == null) {
            return false;
        }
        exchange.getResponseHeaders().put(RELEASE, moment.release()).put(CACHE, "hit");
        exchange.getResponseSender().send(ByteBuffer.wrap(reply.begin(exchange)));
        return true;
    }
}
