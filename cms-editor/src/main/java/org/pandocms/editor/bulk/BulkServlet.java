package org.pandocms.editor.bulk;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.bulk.Plan;
import org.pandocms.core.pages.FieldWords;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.store.Written;
import org.pandocms.core.versions.TextDifference;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Shows what a bulk edit would do, or does just that. */
@WebServlet("/pando/api/content/bulk")
public class BulkServlet extends JsonServlet<BulkServlet.Question> {

    private static final int ROWS_SHOWN = 100;
    private static final int LONGEST_SHOWN = 2_000;

    /** {@code previewed}: 0 for a preview, and else the revision that it gave. */
    record Question(ItemQuestion from, Job job, long previewed) {}

    record Row(String name, boolean created, List<PageHistory.Difference> differences) {}

    /** {@code step}: the number of the change set, or 0. */
    record Answer(long revision, long step, long changed, long created, List<Row> rows, List<String> notes) {}

    @Inject
    Pando pando;

    public BulkServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item now = question.from().read(author);
        Item from = question.previewed() == 0
                ? now
                : pando.readers()
                        .draftAt(author.user(), now.language(), question.previewed())
                        .require(now.id());
        Plan plan = question.job().plan(from);
        long step = 0;
        if (question.previewed() == 0) {
            pando.journal().rehearse(author.user(), plan);
        } else {
            Written<Integer> written = pando.journal().commit(author.user(), plan);
            step = written.changes().isEmpty() ? 0 : written.snapshot().step();
        }
        long created = plan.created();
        var words = new FieldWords(from, false);
        return new Answer(
                from.reader().step(),
                step,
                plan.rows().size() - created,
                created,
                plan.rows().stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> new Row(
                                row.name(),
                                row.item() == null,
                                row.cells().stream()
                                        .map(cell -> difference(words, row.item(), cell))
                                        .toList()))
                        .toList(),
                plan.notes());
    }

    private static PageHistory.Difference difference(FieldWords words, @Nullable Item item, Plan.Cell cell) {
        String after = cell.after() != null
                ? cell.after()
                : Optional.ofNullable(item)
                        .flatMap(it -> it.field(cell.field().id()).map(it::inherited))
                        .map(FieldValue::value)
                        .orElse("");
        UnaryOperator<String> shown =
                raw -> item == null && raw.length() > LONGEST_SHOWN ? raw.substring(0, LONGEST_SHOWN) : raw;
        return new PageHistory.Difference(
                "",
                cell.field().title(),
                TextDifference.between(
                        words.of(cell.field(), cell.before()), shown.apply(words.of(cell.field(), after))));
    }
}
