package org.pandocms.editor.shell;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Answers the editor's addresses that nothing else does. */
@WebServlet("/pando/*")
public class FrontDoor extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (requireNonNullElse(request.getPathInfo(), "/").equals("/")) {
            response.sendRedirect("/pando/edit");
        } else {
            NotFound.show(request, response);
        }
    }
}
