package org.pandocms.editor.access;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.editor.requests.JsonServlet;

/** Lets an administrator see the editor as an author does, and with no user named come back. */
@WebServlet("/pando/api/view-as")
public class ViewAsServlet extends JsonServlet<ViewAsServlet.Request> {
    record Request(String user) {}

    @Inject
    Pando pando;

    public ViewAsServlet() {
        super(Request.class);
    }

    @Override
    protected Object answer(Request request) {
        pando.identities().sessions().viewAs(author.session(), request.user());
        return true;
    }
}
