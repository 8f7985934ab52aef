package org.pandocms.web.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.regex.Pattern;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.identity.User;
import org.pandocms.core.sites.ServerAddress;

/** Reads the parts of a request that every door needs. */
public final class Requests {
    private static final Pattern HOST = Pattern.compile("[A-Za-z0-9_.-]{1,253}|\\[[0-9A-Fa-f:.]{2,45}]");
    private static final String BEARER = "Bearer ";

    private Requests() {}

    /** Refuses a Host header that is no host name, since it ends up in links. */
    public static ServerAddress address(HttpServletRequest request) {
        String name = request.getServerName();
        String host = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name.replaceFirst("\\.$", "");
        if (!HOST.matcher(host).matches()) {
            throw new RequestRefusal.Malformed("The Host header is not a host name.").exception();
        }
        return new ServerAddress(request.getScheme(), host, request.getServerPort());
    }

    /** The user whose token the request carries. Refuses a request without a valid one. */
    public static User bearer(HttpServletRequest request, Pando pando) {
        String header = requireNonNullElse(request.getHeader("Authorization"), "");
        if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new AccountRefusal.BadToken().exception();
        }
        return pando.identities()
                .tokens()
                .userOf(header.substring(BEARER.length()).strip());
    }

    /** Sets the tag, and answers 304 if the browser has those bytes. It must ask each time, since rights can change. */
    public static boolean answerIfCached(HttpServletRequest request, HttpServletResponse response, String hash) {
        String tag = '"' + hash + '"';
        response.setHeader("ETag", tag);
        if (!response.containsHeader("Cache-Control")) {
            response.setHeader("Cache-Control", "no-cache");
        }
        boolean cached =
                requireNonNullElse(request.getHeader("If-None-Match"), "").contains(tag);
        if (cached) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
        }
        return cached;
    }
}
