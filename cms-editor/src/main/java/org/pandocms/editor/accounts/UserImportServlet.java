package org.pandocms.editor.accounts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.pandocms.core.Pando;
import org.pandocms.editor.requests.EditorServlet;

/** Takes a list of users as the body of the request. With {@code dryRun=true}, it only says what would happen. */
@WebServlet("/pando/api/admin/import-users")
public class UserImportServlet extends EditorServlet {
    @Inject
    Pando pando;

    @Override
    protected Object answer(HttpServletRequest request) throws IOException {
        return pando.identities()
                .userImport()
                .run(author.user(), request.getInputStream(), "true".equals(request.getParameter("dryRun")));
    }
}
