package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.function.IntFunction;
import org.pandocms.core.Pando;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Lists an item's versions in one language, and says how two of them differ. */
@WebServlet("/pando/api/content/versions")
public class ComparisonServlet extends JsonServlet<ComparisonServlet.Question> {

    /** Each side is a version's number, or 0 for what is live. With the same on both, nothing is compared. */
    record Question(ItemQuestion of, int from, int to) {}

    record Version(int number, String time, String author, boolean live) {}

    record Answer(List<Version> versions, boolean isLive, List<PageHistory.Difference> differences) {}

    @Inject
    Pando pando;

    public ComparisonServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item item = question.of().read(author);
        ContentReader live = pando.readers().live(author.user(), item.language());
        IntFunction<Item> side = number -> number == 0 ? live.require(item.id()) : item.atVersion(number);
        return new Answer(
                pando.pages().versions(item).stream()
                        .map(each -> new Version(
                                each.number(), each.time().toString(), Texts.personOf(each.author()), each.live()))
                        .toList(),
                live.item(item.id()).filter(Item::exists).isPresent(),
                question.from() == question.to()
                        ? List.of()
                        : PageHistory.ownDifferences(side.apply(question.from()), side.apply(question.to())));
    }
}
