package org.pandocms.editor.review;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.workflow.RunCommand;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.requests.Wording;

/** Runs a workflow command on one item or several. Each is a change of its own, so one that is refused stops no other. */
@WebServlet("/pando/api/step")
public class StepServlet extends JsonServlet<StepServlet.Question> {
    private static final int MOST = 200;

    record Question(
            List<ItemQuestion> items,
            String command,
            String comment,
            String assignee,
            long revision,
            List<String> leftOut) {}

    record Refused(String page, String language, String reason) {}

    @Inject
    Pando pando;

    public StepServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        RequestRefusal.limit(question.items(), MOST);
        RequestRefusal.limit(question.leftOut(), MOST);
        Set<ItemId> leftOut =
                question.leftOut().stream().map(RequestRefusal::id).collect(Collectors.toSet());
        var refused = new ArrayList<Refused>();
        for (ItemQuestion item : question.items()) {
            try {
                pando.publishing()
                        .workflows()
                        .run(
                                author.user(),
                                new RunCommand(
                                        item.page(),
                                        Language.of(item.language()),
                                        question.command(),
                                        question.comment(),
                                        question.assignee(),
                                        question.revision(),
                                        leftOut));
            } catch (RefusedException e) {
                refused.add(new Refused(item.page(), item.language(), Wording.of(e.refusal())));
            }
        }
        return refused;
    }
}
