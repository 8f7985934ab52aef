package org.pandocms.editor.accounts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.editor.requests.JsonServlet;

/** Makes one {@link OwnEdit}. */
@WebServlet("/pando/api/account")
public class OwnAccountServlet extends JsonServlet<OwnAccountServlet.Request> {
    record Request(OwnEdit edit) {}

    @Inject
    Pando pando;

    public OwnAccountServlet() {
        super(Request.class);
    }

    @Override
    protected Object answer(Request request) {
        return request.edit()
                .apply(pando, author, pando.identities().ownAccount(author.session(), author.clientAddress()));
    }
}
