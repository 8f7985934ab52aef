package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.media.MediaFolder;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.form.Branches;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.form.Sort;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;

/** Gives one page of an item's children. */
@WebServlet("/pando/api/content/tree")
public class TreeServlet extends JsonServlet<TreeServlet.Question> {

    private static final int PAGE_SIZE = 50;

    /**
     * @param folders whether to leave files out, as the media library's tree does
     * @param around a child that the page must have, or empty
     */
    record Question(ItemQuestion under, boolean folders, int offset, String around) {}

    record Row(Ref item, Sort sort, boolean opens, boolean linked) {}

    record Answer(List<Row> rows, int offset, int total) {}

    @Inject
    Pando pando;

    public TreeServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item parent = question.under().read(author);
        ContentReader reader = parent.reader();
        List<ItemId> ids = question.folders() ? MediaFolder.foldersIn(parent) : reader.childIds(parent.id());
        if (parent.id().equals(SystemIds.ROOT)) {
            ids = ids.stream()
                    .filter(top -> Branches.isShown(pando, author.user(), top)
                            || top.toString().equals(question.around()))
                    .toList();
        }
        int found = ItemId.parse(question.around()).map(ids::indexOf).orElse(-1);
        int offset = found < 0 ? Math.max(0, question.offset()) : found - found % PAGE_SIZE;
        return new Answer(
                reader.page(ids, offset, PAGE_SIZE).items().stream()
                        .map(item -> new Row(
                                Ref.of(item),
                                Sort.of(item),
                                question.folders()
                                        ? !MediaFolder.foldersIn(item).isEmpty()
                                        : reader.hasChildren(item.id()),
                                item.source().isPresent()))
                        .toList(),
                offset,
                ids.size());
    }
}
