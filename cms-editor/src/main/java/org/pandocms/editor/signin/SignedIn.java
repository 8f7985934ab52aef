package org.pandocms.editor.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.accounts.Secrets;

/**
 * What a session holds. Roles are not among it: they are looked up for each request.
 *
 * @param token proves that a request was made by the editor's own page
 */
record SignedIn(String name, String token) implements Serializable {

    static Optional<SignedIn> of(HttpServletRequest request) {
        return Optional.ofNullable(request.getSession(false))
                .map(session -> (SignedIn) session.getAttribute(SignedIn.class.getName()));
    }

    /** Starts a new session, so that an id known from before is worth nothing. */
    static void start(HttpServletRequest request, String name) {
        end(request);

        request.getSession().setAttribute(SignedIn.class.getName(), new SignedIn(name, Secrets.token()));
    }

    static void end(HttpServletRequest request) {
        Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }

    boolean isProvedBy(@Nullable String given) {
        return given != null && MessageDigest.isEqual(token.getBytes(UTF_8), given.getBytes(UTF_8));
    }
}
