package org.pandocms.editor.commands;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;

/** Says what a button or a command asks before it runs. */
@WebServlet("/pando/api/dialog")
public class DialogServlet extends JsonServlet<DialogServlet.Question> {
    record Question(String page, String language, String command, String item) {}

    /** The fields are the item's own, by marker, and are saved as they are changed. The questions are only asked. */
    record Dialog(String title, long revision, Map<String, FieldJson> fields, List<FieldJson> questions) {}

    @Inject
    Drafts drafts;

    public DialogServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        var use =
                new Invocation(drafts.open(question.page(), question.language()), question.command(), question.item());
        var describer = new FieldJsons(use.draft);
        var fields = new LinkedHashMap<String, FieldJson>();
        use.fields().forEach(field -> fields.put(field.marker(), describer.of(field, null)));
        return new Dialog(
                use.title(),
                use.draft.reader().step(),
                fields,
                use.questions().stream()
                        .map(each -> describer.loose(each, "", use.optionsFor(each)))
                        .toList());
    }
}
