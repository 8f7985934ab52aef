package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.publishing.Publication;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Publishes a page, and words what happened. */
@WebServlet("/pando/api/publish")
public class PublishServlet extends JsonServlet<EditedPage> {
    /**
     * What happened.
     *
     * @param complete whether nothing was held back
     * @param url null if the page is not live
     */
    record Report(
            boolean complete,
            String headline,
            List<String> details,
            @Nullable String url) {}

    @Inject
    Pando pando;

    public PublishServlet() {
        super(EditedPage.class);
    }

    @Override
    protected Object answer(EditedPage page) {
        PageRelease release = page.release(pando, author);
        Publication publication = release.publish();
        var details = new ArrayList<String>();
        List<String> others = release.otherPagesIn(publication);
        if (!others.isEmpty()) {
            details.add(Texts.of("publish.otherPages", String.join(", ", others)));
        }
        publication
                .heldBack()
                .forEach(held -> details.add(Texts.of(
                        "publish.heldBack", held.path().name(), held.reason().message())));
        return new Report(
                publication.heldBack().isEmpty(),
                Texts.of(headlineOf(publication)),
                details,
                release.liveUrl(author.address()).orElse(null));
    }

    private static String headlineOf(Publication publication) {
        if (publication.heldBack().isEmpty()) {
            return publication.changesAnything() ? "publish.done" : "publish.unchanged";
        }
        return publication.published().isEmpty() ? "publish.none" : "publish.partly";
    }
}
