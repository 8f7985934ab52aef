package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.branches.Addition;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Says what a starter would bring to the items that follow it. */
@WebServlet("/pando/api/content/sync")
public class SyncPreviewServlet extends JsonServlet<ItemQuestion> {

    private static final int MAX_ROWS = 200;

    record Row(
            String path,
            Addition.What what,
            String name,
            @Nullable String obstacle) {}

    /** {@code preview}: to send with the sync, so that it does nothing else. */
    record Answer(String preview, int total, List<Row> rows) {}

    @Inject
    Pando pando;

    public SyncPreviewServlet() {
        super(ItemQuestion.class);
    }

    @Override
    protected Object answer(ItemQuestion question) {
        List<Addition> all = pando.journal()
                .rehearse(
                        author.user(), new SyncBranch(question.read(author).id().toString(), null))
                .result();
        return new Answer(
                Addition.fingerprint(all),
                all.size(),
                all.stream()
                        .limit(MAX_ROWS)
                        .map(each -> new Row(each.path().toString(), each.what(), each.name(), each.obstacle()))
                        .toList());
    }
}
