package org.pandocms.editor.signin;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.pandocms.core.Pando;

/**
 * Words the refusals of {@link EditorAuthentication}, whose own the container would replace with its error page. A
 * refused request has no author in any case.
 */
@WebFilter(value = "/pando/*", asyncSupported = true)
public class Gate extends HttpFilter {
    record Closed(int status, String reason) {}

    @Inject
    transient Pando pando;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(Closed.class.getName()) instanceof Closed closed) {
            response.setStatus(closed.status());
            response.setContentType("text/plain;charset=UTF-8");
            response.getWriter().write(closed.reason());
            return;
        }
        chain.doFilter(request, response);
        if (SignedIn.of(request).isEmpty() && SignedIn.resume(request, pando).isEmpty()) {
            // PrimeFaces starts a session for its nonce. Anyone may load the sign-in page, so that one isn't kept.
            SignedIn.dropViews(request);
        }
    }
}
