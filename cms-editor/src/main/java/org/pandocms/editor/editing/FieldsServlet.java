package org.pandocms.editor.editing;

import jakarta.servlet.annotation.WebServlet;
import java.util.HashMap;
import java.util.List;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;

/** Describes the fields whose markers a page has. Those that the author can't read are left out. */
@WebServlet("/pando/api/fields")
public class FieldsServlet extends JsonServlet<FieldsServlet.Question> {
    private static final int MAX_FIELDS = 10_000;

    record Question(String language, List<String> fields) {}

    public FieldsServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        RequestRefusal.limit(question.fields(), MAX_FIELDS);
        ContentReader draft = author.draft(Language.of(question.language()));
        var chromes = new HashMap<String, FieldChrome>();
        for (String marker : question.fields()) {
            MarkedField.find(draft, marker).ifPresent(field -> chromes.put(marker, FieldChrome.of(field)));
        }
        return chromes;
    }
}
