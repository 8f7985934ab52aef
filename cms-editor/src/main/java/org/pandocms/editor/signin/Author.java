package org.pandocms.editor.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Sha256;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.sites.ServerAddress;

/** The author behind this request. */
@Named
@RequestScoped
public class Author {
    @Inject
    HttpServletRequest request;

    @Inject
    Pando pando;

    public User user() {
        if (request.getAttribute(User.class.getName()) instanceof User user) {
            return user;
        }
        throw new RightsRefusal.DraftIsForAuthors().exception();
    }

    /** The latest draft, as this author may read it. */
    public ContentReader draft(Language language) {
        return pando.readers().draft(user(), language);
    }

    /** The origin at which the author has the editor open. */
    public ServerAddress address() {
        return addressBeforeProxy(request);
    }

    /** A proxy may have ended TLS. Its header is believed, since the editor's answers are kept for nobody else. */
    static ServerAddress addressBeforeProxy(HttpServletRequest request) {
        if (!"https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"))) {
            return addressOf(request);
        }
        boolean namesPort = requireNonNullElse(request.getHeader("Host"), "").matches(".*:\\d+");
        return new ServerAddress("https", request.getServerName(), namesPort ? request.getServerPort() : 443);
    }

    /** What the editor's page sends with each change, and another site can't know. */
    public String token() {
        return SignedIn.of(request).orElseThrow().token();
    }

    /** Names this sign-in in tickets. It is a hash, since those are seen by theme script. */
    public String session() {
        return Sha256.hex(token());
    }

    public boolean isProvedBy(@Nullable String token) {
        return SignedIn.of(request).filter(session -> session.isProvedBy(token)).isPresent();
    }

    public boolean mayPublish() {
        return Publisher.mayPublish(user());
    }

    static ServerAddress addressOf(HttpServletRequest request) {
        return new ServerAddress(request.getScheme(), request.getServerName(), request.getServerPort());
    }
}
