package org.pandocms.web.views;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;

/** Gives Thymeleaf's <code>#{key(a, b)}</code> the dictionary's phrase, or else the key, with <code>{0}</code> filled in. */
final class PhraseMessages extends AbstractMessageResolver {
    private static final Pattern ARGUMENT = Pattern.compile("\\{([0-9])}");

    @Override
    public @Nullable String resolveMessage(
            ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
        return PhraseAttribute.find(CmsAttribute.scopeOf(context), key)
                .map(phrase -> filled(phrase, arguments))
                .orElse(null);
    }

    @Override
    public String createAbsentMessageRepresentation(
            ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
        return filled(key, arguments);
    }

    /** Not by MessageFormat, to which an author's apostrophe or lone brace means something. */
    private static String filled(String phrase, Object @Nullable [] arguments) {
        return ARGUMENT.matcher(phrase).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(
                    arguments != null && index < arguments.length ? String.valueOf(arguments[index]) : found.group());
        });
    }
}
