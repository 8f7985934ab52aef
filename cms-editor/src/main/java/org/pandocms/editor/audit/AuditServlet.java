package org.pandocms.editor.audit;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.audit.Audit;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.store.Step;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Lists a page of the audit trail. */
@WebServlet("/pando/api/admin/audit")
public class AuditServlet extends JsonServlet<AuditServlet.Question> {

    private static final int PAGE_SIZE = 50;
    private static final int MAX_TYPED = 2_000;

    /** The times are in UTC, or empty. {@code after} has the last entry that the screen has, if it has any. */
    record Question(
            Audit.Topic topic, String person, String item, String since, String until, List<Audit.Position> after) {}

    /** The number is that of a commit or a release, or 0. */
    record Entry(
            Audit.Position position,
            Instant time,
            String person,
            long number,
            String action,
            String words,
            List<String> paths) {}

    /** The item is the filter's, unless that has been deleted. */
    record Answer(
            List<Entry> entries, boolean more, @Nullable Ref item) {}

    @Inject
    Pando pando;

    public AuditServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        if (question.person().length() + question.item().length() > MAX_TYPED) {
            throw RequestRefusal.unreadable();
        }
        List<Audit.Entry> found = pando.administration()
                .audit()
                .list(
                        author.user(),
                        new Audit.Filter(
                                question.topic(),
                                question.person(),
                                question.item(),
                                RequestRefusal.time(question.since()).orElse(Instant.EPOCH)),
                        question.after().stream()
                                .findFirst()
                                .orElseGet(() -> Audit.Position.at(RequestRefusal.time(question.until())
                                        .orElse(Instant.ofEpochMilli(Long.MAX_VALUE)))),
                        PAGE_SIZE + 1);
        return new Answer(
                found.stream().limit(PAGE_SIZE).map(AuditServlet::json).toList(),
                found.size() > PAGE_SIZE,
                author.draft(Language.ENGLISH)
                        .find(question.item())
                        .map(Ref::of)
                        .orElse(null));
    }

    private static Entry json(Audit.Entry entry) {
        Step step = entry.step();
        String actor = entry.actor();
        return new Entry(
                entry.position(),
                Instant.ofEpochMilli(entry.position().millis()),
                personOf(actor),
                step == null ? 0 : step.number(),
                step == null ? "" : actionOf(step),
                entry.words(),
                entry.paths());
    }

    /** Members keep their domain, since an author may have the same name. */
    private static String personOf(String actor) {
        return actor.equals(User.SYSTEM.name()) || User.domainOf(actor).equals(User.AUTHORS_DOMAIN)
                ? Texts.personOf(actor)
                : actor;
    }

    /** A batch of one kind of action goes by that. A release has only a cause, which may end in a number. */
    private static String actionOf(Step step) {
        List<String> actions = step.label().actions();
        if (actions.isEmpty() || step.cause().equals(Cause.UNDO.word())) {
            return step.cause();
        }
        return actions.get(actions.size() == 2 ? 1 : 0);
    }
}
