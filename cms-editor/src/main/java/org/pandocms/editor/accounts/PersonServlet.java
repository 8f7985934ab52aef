package org.pandocms.editor.accounts;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.editor.requests.JsonServlet;

/** Gives one user to themselves, or to an administrator. */
@WebServlet("/pando/api/person")
public class PersonServlet extends JsonServlet<PersonServlet.Question> {
    record Question(String name) {}

    @Inject
    Pando pando;

    public PersonServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        return PersonJson.of(pando, author, question.name());
    }
}
