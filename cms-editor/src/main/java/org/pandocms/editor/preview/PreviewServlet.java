package org.pandocms.editor.preview;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.sites.Sites;
import org.pandocms.editor.shell.NotFound;
import org.pandocms.editor.signin.Author;

/** Leads to a page's preview, or with {@code release} or {@code at} to the live site as it was or will be. The ticket is made now, because one made with the editor's page may have run out. */
@WebServlet("/pando/preview")
public class PreviewServlet extends HttpServlet {
    @Inject
    Author author;

    @Inject
    Drafts drafts;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Optional<String> address = Language.parse(requireNonNullElse(request.getParameter("language"), ""))
                .map(author::draft)
                .flatMap(draft -> ItemId.parse(requireNonNullElse(request.getParameter("item"), ""))
                        .flatMap(draft::item))
                .flatMap(page -> Sites.of(page.reader())
                        .owning(page)
                        .filter(site -> site.admits(page.reader()))
                        .map(site -> drafts.open(page, site).forPreview() + moment(request)));
        if (address.isPresent()) {
            response.sendRedirect(address.get());
        } else {
            NotFound.show(request, response);
        }
    }

    private static String moment(HttpServletRequest request) {
        String release = request.getParameter("release");
        String at = request.getParameter("at");
        if (release != null) {
            return "&" + Preview.RELEASE + "=" + NameValues.encode(release);
        }
        return at == null ? "" : "&" + Preview.AT + "=" + NameValues.encode(at);
    }
}
