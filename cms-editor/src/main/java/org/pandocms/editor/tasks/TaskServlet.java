package org.pandocms.editor.tasks;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.pages.PageHistory;
import org.pandocms.core.preview.Preview;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.validation.Validator;
import org.pandocms.core.workflow.Parts;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.publishing.ChangeJson;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.review.ReviewJson;
import org.pandocms.editor.review.StepJson;
import org.pandocms.editor.texts.Texts;

/** Tells how one task differs from what is live. */
@WebServlet("/pando/api/task")
public class TaskServlet extends JsonServlet<ItemQuestion> {
    /**
     * The answer.
     *
     * @param shownOn the page on which it can be seen, which for content is one that shows it. Empty if there is none
     * @param liveVersion 0 if it isn't live
     */
    record Answer(
            long revision,
            String name,
            String kind,
            String place,
            String languageName,
            int version,
            int liveVersion,
            String shownOn,
            String liveAddress,
            String draftAddress,
            boolean sandboxed,
            List<PageHistory.Difference> differences,
            List<ChangeJson> parts,
            List<String> findings,
            ReviewJson review) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public TaskServlet() {
        super(ItemQuestion.class);
    }

    @Override
    protected Object answer(ItemQuestion question) {
        Item item = question.read(author);
        ContentReader release = pando.readers().live(author.user(), item.language());
        Optional<Item> live = release.item(item.id()).filter(Item::exists);
        Optional<Draft> shown = (ChangeJson.isPage(item) ? Stream.of(item) : pando.reach().of(item).some().stream())
                .flatMap(page -> item.reader().item(page.id()).stream())
                .filter(ChangeJson::isPage)
                .map(drafts::open)
                .filter(Draft::isServed)
                .findFirst();
        Optional<Draft> compared = shown.filter(
                draft -> release.item(draft.page().id()).filter(Item::exists).isPresent());
        var validator = new Validator();
        return new Answer(
                item.reader().step(),
                ChangeJson.nameOf(item),
                ChangeJson.kindOf(item),
                item.shownParent()
                        .flatMap(item.reader()::item)
                        .map(ChangeJson::nameOf)
                        .orElse(""),
                Texts.nameOf(item.language()),
                item.version(),
                live.map(Item::version).orElse(0),
                shown.map(draft -> draft.page().id().toString()).orElse(""),
                compared.map(draft -> draft.before(Preview.LIVE)).orElse(""),
                compared.map(draft -> draft.after(Preview.LIVE))
                        .or(() -> shown.map(Draft::forPreview))
                        .orElse(""),
                drafts.areSetApart(),
                live.map(earlier -> PageHistory.differences(earlier, item)).orElse(List.of()),
                StepJson.unpublished(pando, item, shown.map(Draft::links).orElse(null)),
                Stream.concat(
                                Stream.of(item),
                                Parts.of(item).stream().filter(part -> PageContent.isOwn(/* page= */ item, part)))
                        .flatMap(each -> validator.check(each).stream()
                                .map(finding -> ChangeJson.nameOf(each) + ": " + finding.message()))
                        .toList(),
                ReviewJson.of(pando, item));
    }
}
