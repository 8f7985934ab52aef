package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.preview.RenderedDraft;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IModel;
import org.thymeleaf.processor.element.AbstractAttributeModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * {@code cms:frame="Look: Colour, Size; Slides: ./*"} marks its element, in the editor, as the place for sets of fields
 * that don't show, and for the item's children.
 */
final class FrameAttribute extends AbstractAttributeModelProcessor {
    private static final String CHILDREN = "./*";

    FrameAttribute() {
        super(TemplateMode.HTML, CmsDialect.PREFIX, null, false, "frame", true, CmsAttribute.LATE - 1, true);
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IModel model,
            AttributeName attribute,
            @Nullable String sets,
            IElementModelStructureHandler handler) {
        PageContext page = CmsAttribute.scopeOf(context).context();
        if (!page.editing()) {
            return;
        }
        Item item = CmsAttribute.itemOf(context).item();
        List<RenderedDraft.FieldSet> found = Stream.of(
                        requireNonNullElse(sets, "").split(";", -1))
                .map(set -> read(set, item))
                .filter(set -> set.children() || !set.fields().isEmpty())
                .toList();
        String marker = item.id()
                + found.stream()
                        .flatMap(set -> set.children() ? Stream.of(item.id()) : set.fields().stream())
                        .map(id -> " " + id)
                        .collect(Collectors.joining());
        page.marks().frames().add(new RenderedDraft.Frame(marker, item.id(), found));
        model.insert(0, context.getModelFactory().createComment("pando:frame " + marker + " "));
        model.add(context.getModelFactory().createComment("/pando:frame"));
    }

    private static RenderedDraft.FieldSet read(String set, Item item) {
        int colon = set.indexOf(':');
        String fields = set.substring(colon + 1).strip();
        return new RenderedDraft.FieldSet(
                set.substring(0, Math.max(0, colon)).strip(),
                Stream.of(fields.split(",", -1))
                        .flatMap(name -> item.field(name.strip()).stream())
                        .map(FieldValue::id)
                        .toList(),
                fields.equals(CHILDREN));
    }
}
