package org.pandocms.web.views;

import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

/** One attribute of the dialect. It runs after {@code th:each}, {@code th:if} and {@code th:with} on its element. */
abstract class CmsAttribute extends AbstractAttributeTagProcessor {
    private static final int PRECEDENCE = 1250;

    CmsAttribute(String name) {
        super(TemplateMode.HTML, CmsDialect.PREFIX, null, false, name, true, PRECEDENCE, true);
    }

    abstract void apply(
            ITemplateContext context,
            ViewScope scope,
            String name,
            IProcessableElementTag tag,
            IElementTagStructureHandler element);

    @Override
    protected final void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName attribute,
            String value,
            IElementTagStructureHandler element) {
        // The generic view learns its names from content. What an expression yields is never evaluated again.
        Object name = value.startsWith("${")
                ? StandardExpressions.getExpressionParser(context.getConfiguration())
                        .parseExpression(context, value)
                        .execute(context)
                : value;
        apply(
                context,
                (ViewScope) context.getVariable(ViewScope.VARIABLE),
                String.valueOf(name).strip(),
                tag,
                element);
    }

    static void setAttribute(IElementTagStructureHandler element, String name, String text) {
        element.setAttribute(name, HtmlEscape.escapeHtml5Xml(text));
    }
}
