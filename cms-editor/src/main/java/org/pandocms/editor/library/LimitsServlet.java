package org.pandocms.editor.library;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.editor.requests.JsonServlet;

/** Says what may be uploaded, in the author's language, so that a browser need not send gigabytes to find out. */
@WebServlet("/pando/api/upload-check")
public class LimitsServlet extends JsonServlet<LimitsServlet.Question> {

    record Question(String name, long size) {}

    @Inject
    Pando pando;

    public LimitsServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        pando.media().uploads().limits().requireName(question.name());
        pando.media().uploads().limits().requireSize(question.size());
        return true;
    }
}
