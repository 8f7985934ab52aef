package org.pandocms.editor.versions;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Lists a page's versions in one language, and says how one of them differs from the draft. */
@WebServlet("/pando/api/versions")
public class VersionsServlet extends JsonServlet<VersionsServlet.Question> {
    private static final String LIVE = Preview.LIVE;

    /** The version is a number or {@code live}, or empty for the first that there is to compare with. */
    record Question(String page, String language, String version) {}

    /** The live page has no time or author. */
    record VersionJson(String version, String time, String author) {}

    /**
     * The answer.
     *
     * @param versions the latest is the draft itself, and is left out
     * @param compared empty if there is nothing to compare with
     */
    record Answer(
            int latest,
            List<VersionJson> versions,
            String compared,
            String thenAddress,
            String nowAddress,
            List<PageHistory.Difference> differences) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public VersionsServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Draft draft = drafts.open(question.page(), question.language());
        Item page = draft.page();
        Optional<Item> live = pando.readers()
                .live(author.user(), page.language())
                .item(page.id())
                .filter(Item::exists);
        List<VersionJson> versions = Stream.concat(
                        live.stream().map(item -> new VersionJson(LIVE, "", "")),
                        pando.pages().versions(page).stream()
                                .skip(1)
                                .map(each -> new VersionJson(
                                        Integer.toString(each.number()),
                                        each.time().toString(),
                                        Texts.personOf(each.author()))))
                .toList();
        List<String> names = versions.stream().map(VersionJson::version).toList();
        String compared = names.contains(question.version())
                ? question.version()
                : names.stream().findFirst().orElse("");
        Optional<Item> then = compared.equals(LIVE) || compared.isEmpty()
                ? live
                : Optional.of(pando.pages().asItWas(page, Integer.parseInt(compared)));
        return new Answer(
                page.version(),
                versions,
                compared,
                draft.before(compared),
                draft.after(compared),
                then.map(earlier -> PageHistory.differences(earlier, page)).orElse(List.of()));
    }
}
