package org.pandocms.editor.releases;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.scheduling.Bundle;
import org.pandocms.core.scheduling.Bundles;
import org.pandocms.editor.publishing.PlanJson;
import org.pandocms.editor.publishing.WorkJson;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Does one thing to a bundle. */
@WebServlet("/pando/api/bundle")
public class BundleServlet extends JsonServlet<BundleServlet.Question> {
    enum Act {
        PLAN,
        CREATE,
        ADD,
        REMOVE,
        SCHEDULE,
        CANCEL,
        PUBLISH,
        DELETE
    }

    /**
     * What is not needed is empty or 0.
     *
     * @param text a new bundle's name, or a time in UTC
     */
    record Question(Act act, long bundle, String text, String item) {}

    @Inject
    Pando pando;

    public BundleServlet() {
        super(Question.class);
    }

    /** The result of a plan is that plan, and of a publish the release. Any other is the bundle's id. */
    @Override
    protected Object answer(Question question) {
        User user = author.user();
        Bundles bundles = pando.publishing().bundles();
        long id = question.bundle();
        boolean large = Set.of(Act.PLAN, Act.SCHEDULE, Act.PUBLISH).contains(question.act())
                && isLarge(bundles.find(user, id).request());
        return WorkJson.of(pando, user, Texts.of("job.bundle"), !large, progress -> switch (question.act()) {
            case PLAN -> plan(user, bundles.find(user, id), progress);
            case CREATE ->
                bundles.create(
                                user,
                                question.text(),
                                "",
                                PublishItems.withParts(List.of(RequestRefusal.id(question.item())))
                                        .withinRightsTo(
                                                author.draft(Language.ENGLISH).require(question.item())))
                        .id();
            case ADD ->
                bundles.change(user, id, List.of(question.item()), Set.of()).id();
            case REMOVE ->
                bundles.change(user, id, List.of(), Set.of(RequestRefusal.id(question.item())))
                        .id();
            case SCHEDULE ->
                bundles.schedule(user, id, RequestRefusal.time(question.text()).orElseThrow(RequestRefusal::unreadable))
                        .id();
            case CANCEL -> bundles.cancel(user, id).id();
            case PUBLISH -> bundles.publish(user, id, progress).release();
            case DELETE -> bundles.delete(user, id).id();
        });
    }

    private static boolean isLarge(PublishItems request) {
        return request.subtree()
                || request.choices().everything()
                || request.items().size() > 20;
    }

    private PlanJson plan(User user, Bundle bundle, Progress progress) {
        Instant time = bundle.state() == Bundle.State.SCHEDULED
                ? requireNonNull(bundle.time())
                : pando.clock().instant();
        return PlanJson.of(
                pando,
                pando.publisher()
                        .rehearse(user, bundle.request(), bundle.terms().watchedBy(progress), time),
                null,
                null,
                0);
    }
}
