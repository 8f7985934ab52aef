package org.pandocms.editor.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.identity.Browsers;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Sha256;

/** The cookie of an author's session. The container's own session holds only Faces' views, and lets nobody in. */
final class SignedIn {
    private static final String COOKIE = "pando_session";
    private static final String VIEWS_OF = SignedIn.class.getName() + ".views";

    private static final int LONGER_THAN_A_STREAM = 5 * 60;

    private final Sessions.Open session;
    private final String token;

    private SignedIn(Sessions.Open session, String secret) {
        this.session = session;
        this.token = Sha256.hex("proof " + secret);
    }

    static Optional<String> cookie(HttpServletRequest request, String name) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(name))
                .map(Cookie::getValue)
                .findFirst();
    }

    /** Looks the session up, and notes it for the rest of the request. */
    static Optional<SignedIn> resume(HttpServletRequest request, Pando pando) {
        Optional<SignedIn> found = cookie(request, COOKIE)
                .flatMap(secret -> pando.identities()
                        .sessions()
                        .resume(secret, Sessions.Place.EDITOR)
                        .map(session -> new SignedIn(session, secret)));
        request.setAttribute(SignedIn.class.getName(), found.orElse(null));
        return found;
    }

    static Optional<SignedIn> of(HttpServletRequest request) {
        return Optional.ofNullable((SignedIn) request.getAttribute(SignedIn.class.getName()));
    }

    /** Always with a new secret, so that one known from before is worth nothing. */
    static void start(HttpServletRequest request, HttpServletResponse response, Pando pando, User user) {
        resume(request, pando).ifPresent(former -> pando.identities().sessions().signOut(former.session));
        dropViews(request);
        setCookie(
                request,
                response,
                pando.identities()
                        .sessions()
                        .start(
                                user,
                                Sessions.Place.EDITOR,
                                request.getRemoteAddr(),
                                requireNonNullElse(request.getHeader("User-Agent"), "")));
        pando.identities().doors().noteSignIn(user, Author.addressOf(request));
    }

    void end(HttpServletRequest request, HttpServletResponse response, Pando pando) {
        pando.identities().sessions().signOut(session);
        dropViews(request);
        setCookie(request, response, "");
    }

    private static void setCookie(HttpServletRequest request, HttpServletResponse response, String secret) {
        response.addHeader(
                "Set-Cookie",
                Browsers.cookie(
                        COOKIE, secret, "/pando", Author.addressOf(request).isSecure()));
    }

    /** Views hold what one user has seen, so they serve one sign-in and one user alone. */
    void claimViews(HttpServletRequest request) {
        String owner = session.id() + " " + session.user().name();
        HttpSession views = request.getSession(false);
        if (views == null || !owner.equals(views.getAttribute(VIEWS_OF))) {
            dropViews(request);
            request.getSession().setAttribute(VIEWS_OF, owner);
            request.getSession()
                    .setMaxInactiveInterval(request.getServletContext().getSessionTimeout() * 60);
        }
    }

    static void dropViews(HttpServletRequest request) {
        HttpSession views = request.getSession(false);
        if (views != null && views.isNew()) {
            views.invalidate();
        } else if (views != null) {
            // Emptied and left to expire, since Weld fails to end a stream of events whose session was invalidated.
            Collections.list(views.getAttributeNames()).forEach(views::removeAttribute);
            views.setMaxInactiveInterval(LONGER_THAN_A_STREAM);
            request.changeSessionId();
        }
    }

    Sessions.Open session() {
        return session;
    }

    /** Proves that a request was made by the editor's own page. */
    String token() {
        return token;
    }

    boolean isProvedBy(@Nullable String given) {
        return given != null && MessageDigest.isEqual(token.getBytes(UTF_8), given.getBytes(UTF_8));
    }
}
