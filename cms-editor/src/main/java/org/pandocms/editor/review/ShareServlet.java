package org.pandocms.editor.review;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.preview.PreviewHost;
import org.pandocms.core.preview.ReviewLinks;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Lists a page's review links, after making one or withdrawing one. */
@WebServlet("/pando/api/share")
public class ShareServlet extends JsonServlet<ShareServlet.Question> {
    /** Each number is 0 if that is not asked for. */
    record Question(ItemQuestion of, int days, long withdraw) {}

    record LinkJson(long id, String language, String author, String expires) {}

    /** @param made the address of the new link, or empty */
    record Answer(String made, List<LinkJson> links) {}

    @Inject
    Pando pando;

    public ShareServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item page = question.of().read(author);
        ReviewLinks links = pando.publishing().reviewLinks();
        if (question.withdraw() != 0) {
            links.withdraw(page, question.withdraw());
        }
        ServerAddress host =
                PreviewHost.seenFrom(author.address(), pando.settings()).orElse(author.address());
        String made = question.days() == 0
                ? ""
                : host + links.issue(page, question.days()).path();
        return new Answer(
                made,
                links.of(page).stream()
                        .map(link -> new LinkJson(
                                link.id(),
                                Texts.nameOf(link.language()),
                                Texts.personOf(link.author()),
                                link.expires().toString()))
                        .toList());
    }
}
