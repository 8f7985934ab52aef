package org.pandocms.editor.bulk;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.bulk.BulkEdit;
import org.pandocms.core.bulk.CsvExport;
import org.pandocms.core.bulk.Xliff;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Says what a query finds, or gives that as a file. */
@WebServlet("/pando/api/content/selection")
public class SelectionServlet extends JsonServlet<SelectionServlet.Question> {

    private static final int NAMED = 5;

    enum Shape {
        FIELDS,
        CSV,
        XLIFF
    }

    /** {@code target}: the language that an XLIFF file is for. */
    record Question(ItemQuestion from, String query, Shape shape, String target) {}

    record Found(int total, List<String> some, List<FieldJson> fields) {}

    record File(String text) {}

    @Inject
    Drafts drafts;

    public SelectionServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item from = question.from().read(author);
        List<Item> items = BulkEdit.select(from, question.query());
        var describer = new FieldJsons(drafts.open(from));
        return switch (question.shape()) {
            case FIELDS ->
                new Found(
                        items.size(),
                        items.stream().limit(NAMED).map(Item::displayName).toList(),
                        BulkEdit.fieldsOf(items).stream()
                                .map(field -> describer.loose(new FieldValue(field, "", Origin.NONE), "", null))
                                .toList());
            case CSV -> new File(CsvExport.of(items));
            case XLIFF -> new File(Xliff.of(items, from.language(), Language.of(question.target())));
        };
    }
}
