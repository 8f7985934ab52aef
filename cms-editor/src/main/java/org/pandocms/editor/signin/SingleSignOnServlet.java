package org.pandocms.editor.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.Browsers;
import org.pandocms.core.identity.Secrets;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.sso.SingleSignOn;
import org.pandocms.core.sso.SsoRefusal;

/** Sends the browser to the identity provider, and takes it back from there. */
@WebServlet({Addresses.SSO, Addresses.SSO_BACK})
public class SingleSignOnServlet extends HttpServlet {
    /** The attempt's secret, and after a dot where it leads. It ties the provider's answer to this browser. */
    private static final String COOKIE = "pando_attempt";

    @Inject
    Pando pando;

    @Inject
    Entrance entrance;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        SingleSignOn provider = pando.identities().singleSignOn().orElse(null);
        if (provider == null) {
            response.sendRedirect(Addresses.LOGIN);
            return;
        }
        try {
            response.sendRedirect(
                    Addresses.pathOf(request).equals(Addresses.SSO)
                            ? start(provider, request, response)
                            : finish(provider, request, response));
        } catch (RefusedException refused) {
            entrance.fail(refused);
            request.getRequestDispatcher("/pando/faces/pando/login.xhtml").forward(request, response);
        }
    }

    private String start(SingleSignOn provider, HttpServletRequest request, HttpServletResponse response) {
        String secret = Secrets.token();
        remember(
                request,
                response,
                secret + "." + URLEncoder.encode(Addresses.returnTo(request.getParameter("next")), UTF_8));
        return provider.start(secret, back(request)).toString();
    }

    private String finish(SingleSignOn provider, HttpServletRequest request, HttpServletResponse response) {
        // Without the cookie, a secret that nobody knows makes the answer fit nothing.
        String[] attempt = SignedIn.cookie(request, COOKIE)
                .filter(value -> value.matches("[\\w-]{43}\\.([\\w.*+-]|%\\p{XDigit}{2})*+"))
                .orElse(Secrets.token() + ".")
                .split("\\.", 2);
        remember(request, response, "");
        Map<String, List<String>> parameters = request.getParameterMap().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> List.of(entry.getValue())));
        SignedIn.start(request, response, pando, provider.finish(attempt[0], back(request), parameters));
        return Addresses.returnTo(URLDecoder.decode(attempt[1], UTF_8));
    }

    private URI back(HttpServletRequest request) {
        String origin =
                pando.settings().editorUrl().orElse(Author.addressOf(request).toString());
        try {
            return new URI(origin + Addresses.SSO_BACK);
        } catch (URISyntaxException e) {
            throw new SsoRefusal("The Host header is not a host name.").exception();
        }
    }

    private static void remember(HttpServletRequest request, HttpServletResponse response, String value) {
        response.addHeader(
                "Set-Cookie",
                Browsers.cookie(
                        COOKIE, value, Addresses.SSO, Author.addressOf(request).isSecure()));
    }
}
