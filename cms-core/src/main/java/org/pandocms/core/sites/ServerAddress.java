package org.pandocms.core.sites;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The scheme, host and port by which a request reached Pando. Links to other sites keep its scheme and port. */
public record ServerAddress(String scheme, String host, int port) {
    public ServerAddress {
        host = host.toLowerCase(Locale.ROOT);
    }

    public ServerAddress withHost(String otherHost) {
        return new ServerAddress(scheme, otherHost, port);
    }

    public boolean isSecure() {
        return scheme.equals("https");
    }

    /** As the browser has it, if a proxy says that it has ended TLS. Only for answers that are kept for nobody else. */
    public ServerAddress beforeProxy(Function<String, @Nullable String> header) {
        if (!"https".equalsIgnoreCase(header.apply("X-Forwarded-Proto"))) {
            return this;
        }
        return new ServerAddress(
                "https", host, requireNonNullElse(header.apply("Host"), "").matches(".*:\\d+") ? port : 443);
    }

    /** As in {@code http://localhost:8080}. */
    @Override
    public String toString() {
        boolean usual = port == (scheme.equals("https") ? 443 : 80);
        return scheme + "://" + host + (usual ? "" : ":" + port);
    }
}
