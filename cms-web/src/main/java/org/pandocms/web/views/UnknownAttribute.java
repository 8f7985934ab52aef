package org.pandocms.web.views;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/** Refuses a {@code cms:} attribute that no other processor has taken, such as a misspelt one. */
final class UnknownAttribute extends AbstractProcessor implements IElementTagProcessor {
    private final MatchingAttributeName any =
            MatchingAttributeName.forAllAttributesWithPrefix(TemplateMode.HTML, CmsDialect.PREFIX);

    UnknownAttribute() {
        super(TemplateMode.HTML, CmsAttribute.LATE + 20);
    }

    @Override
    public @Nullable MatchingElementName getMatchingElementName() {
        return null;
    }

    @Override
    public MatchingAttributeName getMatchingAttributeName() {
        return any;
    }

    @Override
    public void process(ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler element) {
        for (IAttribute attribute : tag.getAllAttributes()) {
            if (any.matches(attribute.getAttributeDefinition().getAttributeName())) {
                throw new TemplateProcessingException(
                        "There is no attribute " + attribute.getAttributeCompleteName(),
                        tag.getTemplateName(),
                        attribute.getLine(),
                        attribute.getCol());
            }
        }
    }
}
