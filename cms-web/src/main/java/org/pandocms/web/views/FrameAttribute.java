package org.pandocms.web.views;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.reading.Item;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IModel;
import org.thymeleaf.processor.element.AbstractAttributeModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** {@code cms:frame="Link, Layout"} marks its element, in the editor, as the place for fields that don't show as text. */
final class FrameAttribute extends AbstractAttributeModelProcessor {
    FrameAttribute() {
        super(TemplateMode.HTML, CmsDialect.PREFIX, null, false, "frame", true, CmsAttribute.LATE - 1, true);
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IModel model,
            AttributeName attribute,
            @Nullable String names,
            IElementModelStructureHandler handler) {
        if (CmsAttribute.scopeOf(context).context().editing()) {
            Item item = CmsAttribute.itemOf(context).item();
            String fields = Stream.of(requireNonNullElse(names, "").split(",", -1))
                    .flatMap(name -> item.field(name.strip()).stream())
                    .map(field -> " " + field.id())
                    .collect(Collectors.joining());
            model.insert(0, context.getModelFactory().createComment("pando:frame " + item.id() + fields + " "));
            model.add(context.getModelFactory().createComment("/pando:frame"));
        }
    }
}
