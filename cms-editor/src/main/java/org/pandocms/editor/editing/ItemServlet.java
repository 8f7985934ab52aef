package org.pandocms.editor.editing;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.modelling.InsertOptions;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;

/** Describes one item that the page's model doesn't cover: its fields, its children, and what can be added to it. */
@WebServlet("/pando/api/item")
public class ItemServlet extends JsonServlet<ItemServlet.Question> {
    private static final int MAX_CHILDREN = 200;

    record Question(String page, String language, String item) {}

    /** A content type or a starter. */
    record Option(String id, String title, String description, boolean starter) {}

    record Answer(
            ItemJson item,
            long revision,
            Map<String, FieldJson> fields,
            List<ItemJson> children,
            int total,
            List<Option> options) {}

    @Inject
    Drafts drafts;

    public ItemServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Draft draft = drafts.open(question.page(), question.language());
        Item item = draft.reader().require(question.item());
        var describer = new FieldJsons(draft);
        var fields = new LinkedHashMap<String, FieldJson>();
        MarkedField.contentOf(item).forEach(field -> fields.put(field.marker(), describer.of(field, null)));
        Listing<Item> children = draft.reader().children(item.id(), 0, MAX_CHILDREN);
        return new Answer(
                ItemJson.of(item, draft),
                draft.reader().step(),
                fields,
                children.items().stream()
                        .map(child -> ItemJson.of(child, draft))
                        .toList(),
                children.total(),
                optionsOf(item, children.items()).stream()
                        .map(Item::inAnyLanguage)
                        .map(option -> new Option(
                                option.id().toString(),
                                option.displayName(),
                                option.text(SystemFields.SHORT_DESCRIPTION),
                                option.is(SystemIds.BRANCH_TEMPLATE)))
                        .toList());
    }

    /** Imports often lack insert options, and then more of what is there is the likeliest wish. */
    private static List<Item> optionsOf(Item parent, List<Item> children) {
        List<Item> options = InsertOptions.of(parent);
        if (!options.isEmpty() || !parent.reader().may(Right.CREATE, parent) || parent.isMirror()) {
            return options;
        }
        return Stream.concat(children.stream(), Stream.of(parent).filter(Layout::isPage))
                .filter(each -> !each.is(SystemIds.FOLDER_TEMPLATE))
                .map(Item::templateId)
                .distinct()
                .flatMap(template -> parent.reader().item(template).stream())
                .toList();
    }
}
