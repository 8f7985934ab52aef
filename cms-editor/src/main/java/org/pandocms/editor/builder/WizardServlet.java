package org.pandocms.editor.builder;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.io.IOException;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.builder.CreateComponent;
import org.pandocms.core.builder.Design;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.preview.DraftRenderer;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.store.Written;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Makes a component, and while the server runs for development its view too. */
@WebServlet("/pando/api/content/component")
public class WizardServlet extends JsonServlet<WizardServlet.Question> {

    enum Act {
        ASK,
        CREATE
    }

    /** With an empty theme no view is written. See {@link CreateComponent} for the rest. */
    record Question(
            Act act,
            String name,
            String folder,
            List<Design.Field> fields,
            List<Design.Field> parameters,
            String entries,
            String like,
            String theme) {}

    record Offer(List<String> themes, List<String> types) {}

    /** {@code file}: the view that was written, or empty. */
    record Made(String item, long step, String file) {}

    @Inject
    Pando pando;

    @Inject
    DraftRenderer renderer;

    public WizardServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        // A view is code, which runs with the server's rights.
        List<String> themes = author.isAdministrator() ? renderer.writableThemes() : List.of();
        if (question.act() == Act.ASK) {
            return new Offer(themes, FieldTypes.added());
        } else if (!question.theme().isEmpty() && !themes.contains(question.theme())) {
            throw new RequestRefusal(Refusal.Kind.DENIED, Texts.of("content.noViews")).exception();
        }
        Written<ItemId> written = pando.journal()
                .commit(
                        author.user(),
                        new CreateComponent(
                                question.name().strip(),
                                question.folder().strip(),
                                question.fields(),
                                question.parameters(),
                                question.entries(),
                                question.like()));
        ContentReader draft = author.draft(Language.ENGLISH);
        try {
            return new Made(
                    written.result().toString(),
                    written.snapshot().step(),
                    question.theme().isEmpty()
                            ? ""
                            : renderer.writeView(
                                    question.theme(),
                                    draft.require(written.result()),
                                    question.like().isEmpty()
                                            ? ""
                                            : draft.require(question.like()).name()));
        } catch (IOException e) {
            throw new RequestRefusal(Refusal.Kind.CONFLICT, Texts.of("content.viewFailed", e.toString())).exception();
        }
    }
}
