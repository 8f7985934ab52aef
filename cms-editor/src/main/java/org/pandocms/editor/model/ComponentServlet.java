package org.pandocms.editor.model;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.Pando;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.composition.Parameters;
import org.pandocms.core.composition.Variant;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layout.Rendering;
import org.pandocms.core.layoutediting.LayoutRefusal;
import org.pandocms.core.modelling.InsertOptions;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.editing.FieldJson;
import org.pandocms.editor.editing.FieldJsons;
import org.pandocms.editor.editing.ItemJson;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.requests.JsonServlet;
import org.pandocms.editor.requests.RequestRefusal;
import org.pandocms.editor.texts.Texts;

/** Gives what is fetched only when a component is selected. */
@WebServlet("/pando/api/component")
public class ComponentServlet extends JsonServlet<ComponentServlet.Question> {
    private static final Set<String> NOT_FOR_AUTHORS = Set.of("variant", "dynamicplaceholderid");

    record Question(String page, String language, String uid) {}

    record VariantJson(String name, String title, String picture, boolean chosen) {}

    record UsageJson(int pages, boolean atLeast, List<ItemJson> some) {}

    /** There is no usage without a datasource. */
    record Details(
            List<FieldJson> parameters,
            List<VariantJson> variants,
            @Nullable UsageJson usage,
            boolean hasChildren) {}

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    public ComponentServlet() {
        super(Question.class);
    }

    @Override
    protected Object answer(Question question) {
        Draft draft = drafts.open(question.page(), question.language());
        ItemId uid = RequestRefusal.id(question.uid());
        Component component = Composition.of(draft.page(), SystemIds.DEFAULT_DEVICE).components().stream()
                .filter(each -> each.uid().equals(uid))
                .findFirst()
                .orElseThrow(
                        () -> new LayoutRefusal.NoSuchComponent(draft.page().path(), uid).exception());
        var describer = new FieldJsons(draft);
        String held = draft.heldByAnother(draft.page()).orElse("");
        Optional<Item> datasource = Datasource.inAnyLanguage(component, draft.page(), draft.site());
        return new Details(
                Parameters.inOrder(draft.reader(), component).stream()
                        .filter(each -> !NOT_FOR_AUTHORS.contains(each.name().toLowerCase(Locale.ROOT)))
                        .map(each -> describer.loose(each, held, null))
                        .toList(),
                variantsOf(draft, component),
                datasource
                        .map(item -> pando.usage().of(item, draft.site()))
                        .map(usage -> new UsageJson(
                                usage.pages(),
                                usage.atLeast(),
                                usage.some().stream()
                                        .map(page -> ItemJson.of(page, draft))
                                        .toList()))
                        .orElse(null),
                datasource
                        .filter(item -> !Layout.isPageInAnyLanguage(item)
                                && !InsertOptions.of(item).isEmpty())
                        .isPresent());
    }

    /** The usual look first, or none if there is no other. */
    private static List<VariantJson> variantsOf(Draft draft, Component component) {
        String rendering = Rendering.of(draft.reader(), component.rendering()).name();
        String chosen = Variant.of(draft.reader(), component).map(Variant::name).orElse("");
        Function<String, String> picture = name ->
                draft.renderer().thumbnail(draft.site(), rendering, name).orElse("");
        List<VariantJson> others = draft.reader().item(component.rendering()).stream()
                .flatMap(item -> item.children().stream())
                .filter(child -> child.is(SystemIds.VARIANT_TEMPLATE))
                .map(child -> new VariantJson(
                        child.name(),
                        child.displayName(),
                        picture.apply(child.name()),
                        child.name().equalsIgnoreCase(chosen)))
                .toList();
        return others.isEmpty()
                ? others
                : Stream.concat(
                                Stream.of(new VariantJson(
                                        "", Texts.of("component.usualLook"), picture.apply(""), chosen.isEmpty())),
                                others.stream())
                        .toList();
    }
}
