package org.pandocms.web.views;

import java.util.Set;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The {@code cms:} attributes. They share the standard dialect's precedence, so the two interleave on one element. */
public final class CmsDialect extends AbstractProcessorDialect {
    static final String PREFIX = "cms";

    public CmsDialect() {
        super("Pando", PREFIX, StandardDialect.PROCESSOR_PRECEDENCE);
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(
                new FieldAttribute(),
                new PlaceholderAttribute(),
                new AssetAttribute(),
                new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
    }
}
