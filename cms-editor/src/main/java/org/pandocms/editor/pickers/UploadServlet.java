package org.pandocms.editor.pickers;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.EditorServlet;
import org.pandocms.editor.signin.Addresses;

/** Takes a picture as the body of the request, and gives its media item. */
@WebServlet(Addresses.UPLOAD)
public class UploadServlet extends EditorServlet {
    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    @Override
    protected Object answer(HttpServletRequest request) throws IOException {
        Function<String, String> given = name -> requireNonNullElse(request.getParameter(name), "");
        Draft draft = drafts.open(given.apply("page"), given.apply("language"));
        Language language = draft.page().language();
        ItemId made = pando.uploads()
                .picture(
                        author.user(),
                        given.apply("parent"),
                        given.apply("name"),
                        request.getInputStream(),
                        "",
                        language);
        return ItemJson.of(author.draft(language).require(made), draft.links());
    }
}
