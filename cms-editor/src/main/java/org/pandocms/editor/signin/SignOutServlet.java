package org.pandocms.editor.signin;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;

/** Ends the session and its previews, and releases the author's locks. Only a POST from the editor's own page does that. */
@WebServlet(Addresses.LOGOUT)
public class SignOutServlet extends HttpServlet {
    @Inject
    Author author;

    @Inject
    Pando pando;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.sendRedirect(Addresses.HOME);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (author.isProvedBy(request.getParameter("token"))) {
            User user = author.session().owner();
            SignedIn.of(request).orElseThrow().end(request, response, pando);
            // Last, so that a failure here leaves nobody signed in.
            pando.locks().releaseAll(user);
            response.sendRedirect(Addresses.LOGIN);
        } else {
            // The page is from an earlier session. A fresh one can sign out.
            response.sendRedirect(Addresses.HOME);
        }
    }
}
