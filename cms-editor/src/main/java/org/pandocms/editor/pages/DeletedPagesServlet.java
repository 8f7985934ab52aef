package org.pandocms.editor.pages;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Lists the pages in the recycle bin, the latest first. */
@WebServlet("/pando/api/deleted")
public class DeletedPagesServlet extends JsonServlet<DeletedPagesServlet.Question> {
    /** Most of the bin is the content of removed components. Only this many entries are looked at. */
    private static final int LATEST = 500;

    record Question() {}

    record DeletedPage(String id, String name, String path, String author, String time, boolean live) {}

    @Inject
    Pando pando;

    public DeletedPagesServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        ContentReader live = pando.readers().live(author.user(), Language.ENGLISH);
        return pando.recycleBin().list(author.user(), 0, LATEST).items().stream()
                .flatMap(entry -> pando
                        .readers()
                        .draftAt(
                                author.user(),
                                Language.ENGLISH,
                                entry.deletion().number() - 1)
                        .item(entry.id())
                        .filter(item -> item.ancestry().contains(SystemIds.CONTENT)
                                && (Layout.isPageInAnyLanguage(item) || PageSearch.leadsToPages(item)))
                        .map(page -> new DeletedPage(
                                page.id().toString(),
                                page.displayName(),
                                entry.path().toString(),
                                Texts.personOf(entry.deletion().author()),
                                entry.deletion().time().toString(),
                                live.item(page.id()).isPresent()))
                        .stream())
                .toList();
    }
}
