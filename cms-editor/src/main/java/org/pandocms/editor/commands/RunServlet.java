package org.pandocms.editor.commands;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.HashMap;
import java.util.Map;
import org.pandocms.core.Pando;
import org.pandocms.core.api.EditorCommand;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.richtext.RichText;
import org.pandocms.core.store.Written;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;

/** Runs a button or a command, and saves what it asks to, with the author's rights. */
@WebServlet("/pando/api/run")
public class RunServlet extends JsonServlet<RunServlet.Question> {
    record Question(String page, String language, String command, String item, Map<String, String> answers) {}

    /** The step is the number of the change set, or 0 if nothing changed. */
    record Answer(String message, String html, long step) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public RunServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        var use =
                new Invocation(drafts.open(question.page(), question.language()), question.command(), question.item());
        EditorCommand.Outcome outcome = use.run(question.answers());
        long step = 0;
        if (!outcome.fields().isEmpty()) {
            var save = new SaveFields(
                    use.item.id(),
                    use.item.language(),
                    0,
                    new HashMap<>(outcome.fields()),
                    use.draft.reader().step());
            Written<ItemId> written = pando.journal().commit(author.user(), save);
            step = written.changes().isEmpty() ? 0 : written.snapshot().step();
        }
        return new Answer(outcome.message(), RichText.forSaving(outcome.html(), ""), step);
    }
}
