package org.pandocms.editor.review;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.workflow.Entry;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Does one thing to an item's review, if asked to, and tells how that then stands. */
@WebServlet("/pando/api/review")
public class ReviewServlet extends JsonServlet<ReviewServlet.Question> {
    enum Act {
        READ,
        COMMENT,
        RESOLVE,
        REOPEN,
        ASSIGN,
        CHECK_OUT,
        CHECK_IN
    }

    /**
     * What is not needed is empty or 0.
     *
     * @param text a comment, or the name of an assignee
     * @param marker a field, as the page's model names it
     */
    record Question(ItemQuestion of, Act act, String text, String component, String marker, long comment) {}

    @Inject
    Pando pando;

    public ReviewServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item item = question.of().read(author);
        User user = author.user();
        switch (question.act()) {
            case COMMENT -> pando.publishing().reviews().comment(item, question.text(), pinOf(question));
            case RESOLVE, REOPEN ->
                pando.publishing().reviews().resolve(user, question.comment(), question.act() == Act.RESOLVE);
            case ASSIGN -> pando.publishing().reviews().assign(item, question.text());
            case CHECK_OUT -> pando.locks().checkOut(user, item.id());
            case CHECK_IN ->
                pando.locks().on(item).ifPresent(lock -> pando.locks().checkIn(user, lock.item()));
            case READ -> {}
        }
        return ReviewJson.of(pando, item);
    }

    private static Entry.Pin pinOf(Question question) {
        String[] field = (question.marker() + "/").split("/", -1);
        return new Entry.Pin(
                ItemId.parse(question.component()).orElse(null),
                ItemId.parse(field[0]).orElse(null),
                ItemId.parse(field[1]).orElse(null));
    }
}
