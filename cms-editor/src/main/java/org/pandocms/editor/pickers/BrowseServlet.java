package org.pandocms.editor.pickers;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.item.Listing;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.sources.Choice;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.pages.PageSearch;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;

/** Lists or searches what a picker offers. */
@WebServlet("/pando/api/browse")
public class BrowseServlet extends JsonServlet<BrowseServlet.Question> {
    private static final int PAGE_SIZE = 100;
    private static final int MAX_SEARCH = 200;

    enum Scope {
        PAGES,
        PICTURES,
        FILES,
        CONTENT,
        FIELD
    }

    /**
     * What to list.
     *
     * @param source a field's, or for content the id of the rendering
     * @param under the id of the item to open, or empty for the top
     */
    record Question(
            String page,
            String language,
            Scope scope,
            String holder,
            String type,
            String source,
            String under,
            String search,
            int offset) {}

    /** The site names a start page, which would else be one of many called Home. */
    record Entry(ItemJson item, String site, boolean selectable, boolean opens, boolean takesUploads) {}

    record Answer(List<Entry> entries, int total) {}

    @Inject
    Drafts drafts;

    public BrowseServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        if (question.search().length() > MAX_SEARCH || question.offset() < 0) {
            throw RequestRefusal.unreadable();
        }
        Draft draft = drafts.open(question.page(), question.language());
        ContentReader reader = draft.reader();
        Shelf shelf = switch (question.scope()) {
            case PAGES -> Shelf.ofPages(draft);
            case PICTURES -> Shelf.ofMedia(draft, true);
            case FILES -> Shelf.ofMedia(draft, false);
            case CONTENT -> Shelf.ofContent(draft, RequestRefusal.id(question.source()));
            case FIELD -> Shelf.ofField(reader.require(question.holder()), question.type(), question.source());
        };
        boolean searching = !question.search().isBlank();
        List<Choice> found = searching
                ? shelf.search(question.search())
                : shelf.contents().apply(question.under().isEmpty() ? null : reader.require(question.under()));
        return new Answer(
                Listing.page(found, question.offset(), PAGE_SIZE).items().stream()
                        .map(choice -> new Entry(
                                ItemJson.of(choice.item(), draft.links()),
                                siteStartedBy(choice.item()),
                                choice.selectable(),
                                !searching && shelf.tree() && opens(question.scope(), choice.item()),
                                reader.may(Right.CREATE, choice.item())))
                        .toList(),
                found.size());
    }

    private static boolean opens(Scope scope, Item item) {
        return scope == Scope.PAGES
                ? PageSearch.leadsToPages(item)
                : !item.reader().childIds(item.id()).isEmpty();
    }

    private static String siteStartedBy(Item item) {
        return Sites.of(item.reader())
                .owning(item)
                .filter(site -> site.startItem().equals(item.id()))
                .map(Site::name)
                .orElse("");
    }
}
