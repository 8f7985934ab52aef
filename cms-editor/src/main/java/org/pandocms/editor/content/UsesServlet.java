package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Tells what links to an item, what it links to, and which linked copies it has. */
@WebServlet("/pando/api/content/links")
public class UsesServlet extends JsonServlet<UsesServlet.Question> {

    private static final int MAX_ROWS = 500;

    /** With {@code subtree}, what links to anything below it from outside counts too. */
    record Question(ItemQuestion of, boolean subtree) {}

    /** {@code item}: null for a link that is broken, or leads to what the author may not see. */
    record Use(@Nullable Ref item, String field, boolean broken) {}

    /** {@code more}: whether there are others that use it. */
    record Answer(List<Use> from, boolean more, List<Use> to, List<Ref> copies) {}

    @Inject
    Pando pando;

    public UsesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item item = question.of().read(author);
        Listing<LinkReports.Row> from = pando.links().referrers(item, question.subtree(), 0, MAX_ROWS);
        return new Answer(
                from.items().stream()
                        .map(row -> new Use(Ref.of(row.holder()), titleOf(row), false))
                        .distinct()
                        .toList(),
                from.total() > MAX_ROWS,
                pando.links().references(item, 0, MAX_ROWS).items().stream()
                        .map(row ->
                                new Use(row.target() == null ? null : Ref.of(row.target()), titleOf(row), row.broken()))
                        .distinct()
                        .toList(),
                item.clones().stream().limit(MAX_ROWS).map(Ref::of).toList());
    }

    private static String titleOf(LinkReports.Row row) {
        return row.holder()
                .field(row.link().field())
                .map(field -> FieldJsons.titleOf(field.definition()))
                .orElse(row.fieldName());
    }
}
