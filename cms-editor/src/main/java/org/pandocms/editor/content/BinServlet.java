package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Lists the recycle bin, the latest first. */
@WebServlet("/pando/api/content/bin")
public class BinServlet extends JsonServlet<BinServlet.Question> {

    private static final int PAGE_SIZE = 50;

    record Question(int offset) {}

    record Entry(Ref item, String author, String time, boolean live) {}

    @Inject
    Pando pando;

    public BinServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        ContentReader live = pando.readers().live(author.user(), Language.ENGLISH);
        return pando.recycleBin()
                .list(author.user(), Math.max(0, question.offset()), PAGE_SIZE)
                .map(entry -> new Entry(
                        new Ref(
                                entry.id().toString(),
                                entry.path().name(),
                                entry.path().toString()),
                        Texts.personOf(entry.deletion().author()),
                        entry.deletion().time().toString(),
                        live.item(entry.id()).isPresent()));
    }
}
