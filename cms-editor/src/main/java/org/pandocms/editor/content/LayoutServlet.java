package org.pandocms.editor.content;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.layoutediting.LayerView;
import org.pandocms.core.layoutediting.LayoutTarget;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Origin;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.form.Ref;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.ItemQuestion;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.texts.Texts;

/** Gives an item's layout as one of its layers makes it. */
@WebServlet("/pando/api/content/layout")
public class LayoutServlet extends JsonServlet<LayoutServlet.Question> {

    /** An empty device stands for the default one. */
    record Question(ItemQuestion of, Layer layer, String device) {}

    /**
     * @param content what the datasource leads to
     * @param here whether this layer adds or changes it
     */
    record ComponentJson(
            String uid,
            String title,
            String placeholder,
            String datasource,
            @Nullable Ref content,
            List<FieldJson> parameters,
            boolean here) {}

    /** {@code own}: whether the layer has anything to reset. */
    record Answer(
            List<Ref> devices,
            String device,
            @Nullable Ref layout,
            boolean own,
            List<String> areas,
            List<ComponentJson> components) {}

    @Inject
    Drafts drafts;

    public LayoutServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Item item = question.of().read(author);
        ContentReader reader = item.reader();
        ItemId device = LayoutTarget.deviceNamed(reader, question.device().isEmpty() ? null : question.device());
        LayerView view = LayerView.of(item, question.layer(), device);
        Draft draft = drafts.open(item);
        var describer = new FieldJsons(draft);
        return new Answer(
                reader.item(SystemIds.DEFAULT_DEVICE).flatMap(Item::shownParent).flatMap(reader::item).stream()
                        .flatMap(folder -> folder.children().stream())
                        .filter(each -> each.is(SystemIds.DEVICE_TEMPLATE))
                        .map(Ref::of)
                        .toList(),
                device.toString(),
                view.layout().flatMap(reader::item).map(Ref::of).orElse(null),
                item.field(question.layer().field())
                        .filter(field -> field.origin() == Origin.OWN)
                        .isPresent(),
                Stream.concat(Stream.of("main"), view.components().stream().map(Component::placeholder))
                        .distinct()
                        .toList(),
                view.components().stream()
                        .sorted(Comparator.comparing(
                                (Component each) -> each.placeholder().replaceFirst("^/", "")))
                        .map(each -> new ComponentJson(
                                each.uid().toString(),
                                reader.item(each.rendering())
                                        .map(Item::displayName)
                                        .orElseGet(() -> Texts.of("content.missingComponent")),
                                each.placeholder(),
                                each.datasource(),
                                Datasource.inAnyLanguage(each, item, draft.site())
                                        .map(Ref::of)
                                        .orElse(null),
                                Parameters.inOrder(reader, each).stream()
                                        .map(parameter -> describer.loose(parameter, "", null))
                                        .toList(),
                                view.touched().contains(each.uid())))
                        .toList());
    }
}
