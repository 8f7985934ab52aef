package org.pandocms.web.members;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.identity.Browsers;
import org.pandocms.web.http.Incoming;
import org.pandocms.web.http.Requests;

/** The cookie of a visitor who is signed in. A request that has it passes the caches. */
public final class MemberCookie {
    private MemberCookie() {}

    /** A cookie that is of no use any more is taken away, so that its browser gets cached pages again. */
    public static Optional<Sessions.Open> session(
            HttpServletRequest request, HttpServletResponse response, Pando pando) {
        Optional<String> secret = Incoming.current().memberCookie();
        Optional<Sessions.Open> session =
                secret.flatMap(value -> pando.identities().sessions().resume(value, Sessions.Place.SITE));
        if (secret.isPresent() && session.isEmpty()) {
            set(request, response, "");
        }
        return session;
    }

    static void set(HttpServletRequest request, HttpServletResponse response, String secret) {
        response.setHeader(
                "Set-Cookie",
                Browsers.cookie(
                        Incoming.MEMBER_COOKIE,
                        secret,
                        "/",
                        Requests.address(request).isSecure()));
    }
}
