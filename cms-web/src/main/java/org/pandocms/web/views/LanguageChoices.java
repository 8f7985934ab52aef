package org.pandocms.web.views;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.pandocms.core.item.Language;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.sites.Links;
import org.pandocms.core.urls.UrlPaths;

/** The site's languages in which a page exists, for a language switch. */
record LanguageChoices(Links links, Answer.Page shown) {
    List<Map<String, Object>> all() {
        return links.site().languages().stream()
                .flatMap(language ->
                        links
                                .inItsLanguage(shown.item().in(language))
                                .map(path -> choice(language, filled(path)))
                                .stream())
                .toList();
    }

    private String filled(String path) {
        String filled = path;
        for (String segment : shown.wildcards()) {
            filled = filled.replaceFirst("/\\*(?=$|[/?])", Matcher.quoteReplacement("/" + UrlPaths.encode(segment)));
        }
        return filled;
    }

    private Map<String, Object> choice(Language language, String path) {
        Locale locale = language.locale();
        String name = locale.getDisplayLanguage(locale);
        return Map.of(
                "code",
                language.code(),
                "name",
                name.isEmpty() ? language.code() : name.substring(0, 1).toUpperCase(locale) + name.substring(1),
                "url",
                path,
                "current",
                language.equals(shown.item().language()));
    }
}
