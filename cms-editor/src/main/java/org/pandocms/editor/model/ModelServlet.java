package org.pandocms.editor.model;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Gives a page's model, or what has changed in it. */
@WebServlet("/pando/api/model")
public class ModelServlet extends JsonServlet<ModelServlet.Question> {
    /** The revision is 0 for the latest. */
    record Question(String page, String language, String digest, long revision) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    @Inject
    Updates updates;

    public ModelServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Language language = Language.of(question.language());
        ContentReader reader = question.revision() == 0
                ? author.draft(language)
                : pando.readers().draftAt(author.user(), language, question.revision());
        Draft draft = drafts.open(reader.require(question.page()));
        if (!draft.isServed()) {
            throw new RequestRefusal(
                            Refusal.Kind.CONFLICT,
                            Texts.of("page.noVersion", draft.page().displayName(), Texts.nameOf(language)))
                    .exception();
        }
        return updates.since(question.digest(), draft);
    }
}
