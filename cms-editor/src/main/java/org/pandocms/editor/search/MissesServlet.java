package org.pandocms.editor.search;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.search.Misses;
import org.pandocms.editor.requests.JsonServlet;

/** Lists what visitors searched for in vain, after taking one line out if that is asked. */
@WebServlet("/pando/api/content/misses")
public class MissesServlet extends JsonServlet<MissesServlet.Question> {

    private static final int PAGE_SIZE = 100;

    record Question(String dismissed, int offset) {}

    record Row(String id, String words, String site, String language, long times, Instant last) {}

    @Inject
    Pando pando;

    public MissesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Misses misses = pando.search().misses();
        if (!question.dismissed().isEmpty()) {
            misses.dismiss(author.user(), question.dismissed());
        }
        return Listing.page(misses.report(author.user()), Math.max(0, question.offset()), PAGE_SIZE)
                .map(miss -> new Row(
                        miss.id(),
                        miss.words(),
                        miss.site().name(),
                        miss.language().englishName(),
                        miss.times(),
                        miss.last()));
    }
}
