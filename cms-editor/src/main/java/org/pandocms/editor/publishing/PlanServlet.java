package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.function.Function;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Rehearsal;
import org.pandocms.core.publishing.Terms;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Says what a publish would do. Any author may ask. */
@WebServlet("/pando/api/plan")
public class PlanServlet extends JsonServlet<Wish> {
    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public PlanServlet() {
        super(Wish.class);
    }

    @Override
    protected Object answer(Wish wish) {
        PageRelease release = wish.from().release(pando, author);
        Draft draft = drafts.open(release.page());
        PublishItems request = wish.request(release, draft.site());
        User user = author.user();
        Instant time = wish.time().orElseGet(pando.clock()::instant);
        return WorkJson.of(pando, user, Texts.of("job.plan"), wish.isSmall(), progress -> {
            Function<PublishItems, Rehearsal> rehearse =
                    items -> pando.publisher().rehearse(user, items, Terms.NONE.watchedBy(progress), time);
            Rehearsal rehearsal = rehearse.apply(request);
            // All of it may have gone live before, without its clones.
            int clones = rehearsal.changes().isEmpty() && !wish.clones()
                    ? rehearse.apply(request.with(request.choices().withClones()))
                            .changes()
                            .size()
                    : PlanJson.clonesLeftBy(rehearsal);
            return PlanJson.of(pando, rehearsal, release.page(), draft.links(), clones);
        });
    }
}
