package org.pandocms.editor.pickers;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.pageediting.Gallery;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.sources.Choice;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.form.Branches;
import org.pandocms.editor.pages.PageSearch;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;

/** Lists or searches what a picker offers. */
@WebServlet("/pando/api/browse")
public class BrowseServlet extends JsonServlet<BrowseServlet.Question> {
    private static final int PAGE_SIZE = 100;
    private static final int MAX_SEARCH = 2_000;

    enum Scope {
        PAGES,
        PICTURES,
        FILES,
        CONTENT,
        FIELD,
        /** The whole tree, or what lies below the source. An id, a path or an address can be searched for. */
        ITEMS,
        /** Content types, and with a source starters too. */
        TYPES,
        COMPONENTS,
        LAYOUTS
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

    @Inject
    Pando pando;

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
            case ITEMS -> Shelf.ofItems(reader, question.source());
            case TYPES ->
                Shelf.ofKind(
                        reader,
                        SystemIds.TEMPLATES,
                        item -> item.is(SystemIds.TEMPLATE)
                                || (!question.source().isEmpty() && item.is(SystemIds.BRANCH_TEMPLATE)));
            case COMPONENTS -> Shelf.ofKind(reader, SystemIds.RENDERINGS, Gallery::isRendering);
            case LAYOUTS -> Shelf.ofKind(reader, SystemIds.LAYOUT, item -> item.is(SystemIds.LAYOUT_TEMPLATE));
            case FIELD ->
                question.source().isBlank()
                        ? Shelf.ofBranches(reader, top -> Branches.isShown(pando, reader.user(), top))
                        : Shelf.ofField(reader.require(question.holder()), question.type(), question.source());
        };
        boolean searching = !question.search().isBlank();
        List<Choice> found = searching
                ? search(question, shelf, draft)
                : shelf.contents().apply(question.under().isEmpty() ? null : reader.require(question.under()));
        return new Answer(
                Listing.page(found, question.offset(), PAGE_SIZE).items().stream()
                        .map(choice -> new Entry(
                                ItemJson.of(choice.item(), draft),
                                siteStartedBy(choice.item()),
                                choice.selectable(),
                                !searching && shelf.tree() && opens(question.scope(), choice),
                                reader.may(Right.CREATE, choice.item())))
                        .toList(),
                found.size());
    }

    private List<Choice> search(Question question, Shelf shelf, Draft draft) {
        Optional<Item> exact = question.scope() == Scope.ITEMS
                ? Addressed.by(
                        draft.reader(), question.search().strip(), draft.links().address())
                : Optional.empty();
        return exact.map(item -> List.of(new Choice(item, true)))
                .orElseGet(() -> shelf.search(pando.search(), draft.reader(), question.search()));
    }

    private static boolean opens(Scope scope, Choice choice) {
        Item item = choice.item();
        if (choice.selectable()
                && Set.of(Scope.TYPES, Scope.COMPONENTS, Scope.LAYOUTS).contains(scope)) {
            return false;
        }
        return scope == Scope.PAGES
                ? PageSearch.leadsToPages(item)
                : item.reader().hasChildren(item.id());
    }

    private static String siteStartedBy(Item item) {
        return Sites.of(item.reader())
                .owning(item)
                .filter(site -> site.startItem().equals(item.id()))
                .map(Site::name)
                .orElse("");
    }
}
