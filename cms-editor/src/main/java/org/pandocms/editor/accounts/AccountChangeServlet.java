package org.pandocms.editor.accounts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.editor.requests.JsonServlet;

/** Makes one {@link AccountEdit}. */
@WebServlet("/pando/api/admin/account")
public class AccountChangeServlet extends JsonServlet<AccountChangeServlet.Request> {
    record Request(AccountEdit edit) {}

    @Inject
    Pando pando;

    public AccountChangeServlet() {
        super(Request.class);
    }

    @Override
    protected Object answer(Request request) {
        return request.edit().apply(pando, author);
    }
}
