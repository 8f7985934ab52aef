package org.pandocms.editor.review;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Names the authors who may read an item, for a mention or an assignment. */
@WebServlet("/pando/api/people")
public class PeopleServlet extends JsonServlet<PeopleServlet.Question> {
    private static final int MOST = 8;

    record Question(ItemQuestion of, String start) {}

    @Inject
    Pando pando;

    public PeopleServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        return pando.publishing().reviews().people(question.of().read(author), question.start(), MOST).stream()
                .map(User::localName)
                .toList();
    }
}
