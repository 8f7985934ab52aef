package org.pandocms.editor.library;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.time.Instant;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.media.Media;
import org.pandocms.core.media.MediaFolder;
import org.pandocms.core.reading.Item;
import org.pandocms.core.search.Criteria;
import org.pandocms.core.search.Filter;
import org.pandocms.core.search.Results;
import org.pandocms.core.uploads.TagMedia;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;

/** Lists or searches a folder of the media library. */
@WebServlet("/pando/api/content/library")
public class LibraryServlet extends JsonServlet<LibraryServlet.Question> {

    private static final int PAGE_SIZE = 60;
    private static final int MAX_SEARCH = 200;

    record Question(ItemQuestion folder, String search, int offset) {}

    record Entry(ItemJson item, boolean folder, String extension, String size, List<String> tags, String updated) {}

    @Inject
    Drafts drafts;

    @Inject
    Pando pando;

    public LibraryServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        if (question.search().length() > MAX_SEARCH || question.offset() < 0) {
            throw RequestRefusal.unreadable();
        }
        Item folder = question.folder().read(author);
        Draft draft = drafts.open(folder);
        Listing<Item> page = question.search().isBlank()
                ? folder.reader().page(MediaFolder.contentsOf(folder), question.offset(), PAGE_SIZE)
                : search(folder, question);
        return page.map(Item::inAnyLanguage)
                .map(item -> new Entry(
                        ItemJson.of(item, draft),
                        item.field(Media.BLOB).isEmpty(),
                        item.text("Extension"),
                        item.text("Size"),
                        TagMedia.tagsOf(item),
                        RawDates.parseReal(item.text(SystemFields.UPDATED))
                                .map(Instant::toString)
                                .orElse("")));
    }

    private Listing<Item> search(Item folder, Question question) {
        Results found = pando.search()
                .find(
                        folder.reader(),
                        Criteria.ALL
                                .inAnyLanguage()
                                .asTyped()
                                .withoutSnippets()
                                .text(question.search())
                                .where(new Filter.Within(List.of(folder.id())))
                                .where(Filter.Is.FILE)
                                .range(question.offset(), PAGE_SIZE));
        return new Listing<>(
                found.total(), found.hits().stream().map(Results.Hit::item).toList());
    }
}
