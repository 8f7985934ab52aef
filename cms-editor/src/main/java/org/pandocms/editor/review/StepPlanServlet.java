package org.pandocms.editor.review;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Says what a workflow command would move. */
@WebServlet("/pando/api/step-plan")
public class StepPlanServlet extends JsonServlet<StepPlanServlet.Question> {
    record Question(ItemQuestion of, String command) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public StepPlanServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item item = question.of().read(author);
        return StepJson.of(
                pando,
                item,
                question.command(),
                ChangeJson.isPage(item) ? drafts.open(item).links() : null);
    }
}
