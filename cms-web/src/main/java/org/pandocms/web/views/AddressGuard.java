package org.pandocms.web.views;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/** Takes an address that would run script off its element, since a view may have put an author's text there. */
final class AddressGuard extends AbstractAttributeTagProcessor {
    static final List<String> ATTRIBUTES = List.of("href", "src", "action", "formaction");

    private static final Pattern RUNS =
            Pattern.compile("(?i)(javascript|vbscript):|data:(text/html|.*script|application/xhtml)");

    AddressGuard(String attribute) {
        super(TemplateMode.HTML, null, null, false, attribute, false, CmsAttribute.LATE + 10, false);
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName attribute,
            @Nullable String value,
            IElementTagStructureHandler element) {
        // Browsers pass over these characters before they look for a scheme.
        if (value != null
                && value.indexOf(':') >= 0
                && RUNS.matcher(value.replaceAll("[\\x00-\\x20]|,.*", "")).lookingAt()) {
            element.removeAttribute(attribute);
        }
    }
}
