package org.pandocms.web.views;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pandocms.web.themes.Theme;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The {@code cms:} attributes. They share the standard dialect's precedence, so the two interleave on one element. */
final class CmsDialect extends AbstractProcessorDialect {
    static final String PREFIX = "cms";

    private final Theme theme;

    CmsDialect(Theme theme) {
        super("Pando", PREFIX, StandardDialect.PROCESSOR_PRECEDENCE);
        this.theme = theme;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        var processors = new HashSet<IProcessor>(List.of(
                new FieldAttribute(true),
                new FieldAttribute(false),
                new LinkAttribute(),
                new ItemAttribute(),
                new OnlyAttribute(),
                new PhraseAttribute(),
                new JsonAttribute(),
                new FrameAttribute(),
                new PlaceholderAttribute(),
                new AssetAttribute(theme),
                new UnknownAttribute(),
                new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix)));
        AddressGuard.ATTRIBUTES.forEach(attribute -> processors.add(new AddressGuard(attribute)));
        return processors;
    }
}
