package org.pandocms.editor.shell;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** The page for an address under {@code /pando} that leads nowhere. */
public final class NotFound {
    private NotFound() {}

    public static void show(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        response.setStatus(HttpServletResponse.SC_NOT_FOUND);
        request.getRequestDispatcher("/pando/faces/pando/not-found.xhtml").forward(request, response);
    }
}
