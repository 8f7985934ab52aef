package org.pandocms.editor.releases;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.Releases;
import org.pandocms.editor.publishing.WorkJson;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Reverts one release, or restores the whole of one. */
@WebServlet("/pando/api/rollback")
public class RollbackServlet extends JsonServlet<RollbackServlet.Question> {
    private static final int SMALL = 1_000;

    /** @param seen the latest release that the administrator knew of. A restore is refused if there is a later one, which it would undo too */
    record Question(long number, boolean whole, long seen) {}

    @Inject
    Pando pando;

    public RollbackServlet() {
        super(Question.class);
    }

    /** Its result is the new release, or 0 if nothing differed. */
    @Override
    protected Object answer(Question question) {
        User user = author.user();
        Releases.Entry entry = pando.publishing().releases().entry(user, question.number());
        if (question.whole() && question.seen() != pando.readers().steps().live()) {
            throw new RequestRefusal(Refusal.Kind.CONFLICT, Texts.of("release.newer")).exception();
        }
        return WorkJson.of(
                pando,
                user,
                Texts.of("job.rollback"),
                !question.whole() && entry.published() + entry.removed() < SMALL,
                progress -> {
                    Publication done = question.whole()
                            ? pando.publisher().restore(user, question.number())
                            : pando.publisher().revert(user, question.number());
                    return done.changesAnything() ? done.release() : 0L;
                });
    }
}
