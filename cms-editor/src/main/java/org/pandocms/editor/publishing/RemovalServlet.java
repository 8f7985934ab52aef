package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.editor.requests.JsonServlet;

/** Takes a deleted page off the live site, with the linked copies that were deleted with it. */
@WebServlet("/pando/api/unpublish")
public class RemovalServlet extends JsonServlet<RemovalServlet.Question> {
    record Question(String item) {}

    @Inject
    Pando pando;

    public RemovalServlet() {
        super(Question.class);
    }

    /** Gives the reasons for what was held back. */
    @Override
    protected Object answer(Question question) {
        return pando
                .publisher()
                .publish(
                        author.user(),
                        new PublishItems(
                                List.of(),
                                List.of(question.item()),
                                false,
                                false,
                                PublishItems.Choices.NONE.withClones()))
                .heldBack()
                .stream()
                .map(held -> held.reason().message())
                .toList();
    }
}
