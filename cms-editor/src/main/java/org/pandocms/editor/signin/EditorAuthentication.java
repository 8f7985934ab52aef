package org.pandocms.editor.signin;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.preview.PreviewHost;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.editor.texts.Texts;

/** Lets only authors into {@code /pando}. Elsewhere it does nothing, so visitors get no session. */
@ApplicationScoped
public class EditorAuthentication implements HttpAuthenticationMechanism {
    /** The request attribute by which the sign-in page learns why an attempt failed. */
    private static final String FAILURE = "signInFailure";

    @Inject
    Pando pando;

    @Inject
    IdentityStoreHandler identities;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
        String path = Addresses.pathOf(request);
        if (!Addresses.isEditors(path)) {
            return context.doNothing();
        }
        response.setHeader("Cache-Control", "no-store");
        boolean reading =
                request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        if (isOnPreviewHost(request)) {
            return refuse(context, HttpServletResponse.SC_NOT_FOUND, "refused.previewHost");
        } else if (!reading && Posts.isFromElsewhere(request)) {
            return refuse(context, HttpServletResponse.SC_FORBIDDEN, "refused.forged");
        } else if (Posts.isOversizedForm(request)) {
            return refuse(context, HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE, "refused.largeForm");
        } else if (path.equals(Addresses.LOGIN)) {
            return request.getMethod().equals("POST") ? signIn(context) : context.doNothing();
        }
        Optional<User> author = SignedIn.of(request)
                .flatMap(session -> pando.accounts().user(session.name()))
                .filter(User::isAuthor);
        if (author.isPresent()) {
            request.setAttribute(User.class.getName(), author.get());
            return context.notifyContainerAboutLogin(
                    author.get().name(), author.get().roles());
        } else if (path.startsWith("/pando/api/") || request.getHeader("Faces-Request") != null) {
            return refuse(context, HttpServletResponse.SC_UNAUTHORIZED, "refused.signedOut");
        }
        return seeOther(context, Addresses.loginBefore(request));
    }

    private AuthenticationStatus signIn(HttpMessageContext context) {
        HttpServletRequest request = context.getRequest();
        try {
            CredentialValidationResult result = identities.validate(new AccountStore.Attempt(
                    requireNonNullElse(request.getParameter("user"), "").strip(),
                    requireNonNullElse(request.getParameter("password"), ""),
                    request.getRemoteAddr()));
            if (result.getStatus() == CredentialValidationResult.Status.VALID) {
                SignedIn.start(request, result.getCallerPrincipal().getName());
                return seeOther(context, Addresses.returnTo(request.getParameter("next")));
            }
            request.setAttribute(FAILURE, Texts.of("login.wrong"));
        } catch (RefusedException e) {
            request.setAttribute(FAILURE, e.refusal().message());
        }
        return context.doNothing();
    }

    /** Theme script runs there. Cookies ignore ports, so on another port of this host it would have the session. */
    private boolean isOnPreviewHost(HttpServletRequest request) {
        // Script can send a proxy's header too, so either reading counts.
        return isPreviewHost(Author.addressOf(request)) || isPreviewHost(Author.addressBeforeProxy(request));
    }

    private boolean isPreviewHost(ServerAddress address) {
        return PreviewHost.seenFrom(address, pando.settings())
                .filter(address::equals)
                .isPresent();
    }

    private static AuthenticationStatus seeOther(HttpMessageContext context, String address) {
        context.getResponse().setStatus(HttpServletResponse.SC_SEE_OTHER);
        context.getResponse().setHeader("Location", address);
        return AuthenticationStatus.SEND_CONTINUE;
    }

    private static AuthenticationStatus refuse(HttpMessageContext context, int status, String text) {
        context.getRequest().setAttribute(Gate.Closed.class.getName(), new Gate.Closed(status, Texts.of(text)));
        return context.doNothing();
    }
}
