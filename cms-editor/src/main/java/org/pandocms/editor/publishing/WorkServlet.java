package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.jobs.Job;
import org.pandocms.editor.requests.JsonServlet;

/** Tells how far a job has come, or cancels it. */
@WebServlet("/pando/api/work")
public class WorkServlet extends JsonServlet<WorkServlet.Question> {
    record Question(String job, boolean cancel) {}

    @Inject
    Pando pando;

    public WorkServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Job job = pando.jobs().find(author.user(), question.job());
        if (question.cancel()) {
            job.cancel();
        }
        return WorkJson.of(job);
    }
}
