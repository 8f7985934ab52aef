package org.pandocms.editor.accounts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.accounts.People;
import org.pandocms.editor.requests.JsonServlet;

/** Gives one page of the users. */
@WebServlet("/pando/api/admin/users")
public class UsersServlet extends JsonServlet<UsersServlet.Question> {
    record Question(People.Filter filter, int offset, int limit) {}

    @Inject
    Pando pando;

    public UsersServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        return pando.identities().people().users(author.user(), question.filter(), question.offset(), question.limit());
    }
}
