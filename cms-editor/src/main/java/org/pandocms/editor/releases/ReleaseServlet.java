package org.pandocms.editor.releases;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Listing;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.publishing.ReleasedItem;
import org.pandocms.core.publishing.Releases;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.requests.JsonServlet;

/** Tells what one release changed. */
@WebServlet("/pando/api/release")
public class ReleaseServlet extends JsonServlet<ReleaseServlet.Question> {
    private static final int ROWS = 50;

    record Question(long number, int offset) {}

    record Row(ChangeJson change, List<PageHistory.Difference> differences) {}

    /** @param next the offset of the rows after these, or 0 if there are none */
    record Answer(ReleaseJson release, int next, List<Row> rows) {}

    @Inject
    Pando pando;

    public ReleaseServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        User user = author.user();
        Releases releases = pando.publishing().releases();
        int offset = Math.max(0, question.offset());
        Listing<ReleasedItem> items = releases.items(user, question.number(), offset, ROWS);
        ContentReader before = releases.reader(user, question.number() - 1, Language.ENGLISH);
        return new Answer(
                ReleaseJson.of(pando, user, releases.entry(user, question.number())),
                offset < items.total() - ROWS ? offset + ROWS : 0,
                items.items().stream()
                        .map(released -> new Row(ChangeJson.of(released, null), differences(released, before)))
                        .sorted(Comparator.comparing(row -> !row.change().page()))
                        .toList());
    }

    /** A shared value differs in every language, and is told once. */
    private static List<PageHistory.Difference> differences(ReleasedItem released, ContentReader before) {
        Item item = released.item();
        return released.how() != ReleasedItem.How.CHANGED
                ? List.of()
                : (released.languages().isEmpty() ? Stream.of(item.language()) : released.languages().stream())
                        .flatMap(language -> before.in(language).item(item.id()).stream()
                                .flatMap(was -> PageHistory.ownDifferences(was, item.in(language)).stream()))
                        .distinct()
                        .toList();
    }
}
