package org.pandocms.editor.assets;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Optional;
import org.pandocms.core.fieldtypes.FieldTypes;

/** Serves the script with which an extension's type of field is edited. */
@WebServlet("/pando/field-editor")
public class FieldEditorServlet extends HttpServlet {

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<URL> script = FieldTypes.named(requireNonNullElse(request.getParameter("type"), ""))
                .editor();
        if (script.isEmpty()) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        response.setContentType("text/javascript;charset=UTF-8");
        response.setHeader("Cache-Control", "private, no-cache");
        try (InputStream bytes = script.get().openStream()) {
            bytes.transferTo(response.getOutputStream());
        }
    }
}
