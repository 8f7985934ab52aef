package org.pandocms.editor.requests;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.pandocms.editor.signin.Author;

/** Gives an open page the token of a new session, so that text typed while signed out can still be saved. */
@WebServlet("/pando/api/token")
public class TokenServlet extends HttpServlet {
    @Inject
    Author author;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().write(author.token());
    }
}
