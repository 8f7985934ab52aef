package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Publishes what the dialog has listed, or schedules it. */
@WebServlet("/pando/api/publish")
public class PublishServlet extends JsonServlet<PublishServlet.Question> {
    /** The commit is that of the plan which the author has seen. */
    record Question(Wish wish, long commit, String note) {}

    /**
     * What happened.
     *
     * @param release 0 if nothing has changed on the live site
     * @param url null if the page is not live
     */
    record Report(long release, int heldBack, @Nullable String url) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public PublishServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Wish wish = question.wish();
        User user = author.user();

        PageRelease release = wish.from().release(pando, author);
        PublishItems request = wish.request(release, drafts.open(release.page()).site());
        pando.publisher().requireRight(user, request);
        Terms terms = Terms.NONE.noted(question.note()).from(Math.max(Terms.LATEST, question.commit()));
        ServerAddress address = author.address();
        Optional<Instant> time = wish.time();
        return WorkJson.of(pando, user, Texts.of("job.publish"), wish.isSmall(), progress -> {
            if (time.isPresent()) {
                pando.publishing().bundles().schedule(user, "", request, terms.watchedBy(progress), time.get());
                return new Report(0, 0, null);
            }
            Publication done = pando.publisher().publish(user, request, terms.watchedBy(progress));
            return new Report(
                    done.changesAnything() ? done.release() : 0,
                    done.heldBack().size(),
                    release.liveUrl(address).orElse(null));
        });
    }
}
