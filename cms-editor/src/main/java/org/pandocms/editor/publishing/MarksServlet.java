package org.pandocms.editor.publishing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.stream.Collectors;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;

/** Tells how the pages in the tree stand with their parts, by their ids. One that the author can't read is left out. */
@WebServlet("/pando/api/marks")
public class MarksServlet extends JsonServlet<MarksServlet.Question> {
    private static final int MAX_PAGES = 50;

    record Question(List<String> pages, String language) {}

    @Inject
    Pando pando;

    public MarksServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        RequestRefusal.limit(question.pages(), MAX_PAGES);
        ContentReader draft = author.draft(Language.of(question.language()));
        return question.pages().stream()
                .flatMap(id -> ItemId.parse(id).stream())
                .distinct()
                .flatMap(id -> draft.item(id).stream())
                .collect(Collectors.toMap(page -> page.id().toString(), page -> PageRelease.statusOf(pando, page)));
    }
}
