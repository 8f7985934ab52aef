package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.requests.Wording;
import org.pandocms.editor.texts.Texts;

/** Takes deleted items off the live site, with the linked copies that were deleted with them. */
@WebServlet("/pando/api/unpublish")
public class RemovalServlet extends JsonServlet<RemovalServlet.Question> {
    private static final int MAX_ITEMS = 1_000;

    record Question(List<String> items) {}

    @Inject
    Pando pando;

    public RemovalServlet() {
        super(Question.class);
    }

    /** Gives the reasons for what was held back. */
    @Override
    protected Object answer(Question question) {
        RequestRefusal.limit(question.items(), MAX_ITEMS);
        // The publish itself refuses an item that the author can't read.
        ContentReader draft = author.draft(Language.ENGLISH);
        question.items().stream()
                .flatMap(id -> draft.item(RequestRefusal.id(id)).stream())
                .findFirst()
                .ifPresent(restored -> {
                    throw new RequestRefusal(
                                    Refusal.Kind.CONFLICT, Texts.of("refused.restored", restored.displayName()))
                            .exception();
                });
        return pando
                .publisher()
                .publish(
                        author.user(),
                        new PublishItems(
                                List.of(), question.items(), false, false, PublishItems.Choices.NONE.withClones()))
                .heldBack()
                .stream()
                .map(held -> Wording.of(held.reason()))
                .toList();
    }
}
