package org.pandocms.web.views;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.reading.Item;
import org.pandocms.core.routing.Answer;
import org.pandocms.core.sites.Links;
import org.pandocms.core.sites.Site;
import org.pandocms.core.urls.UrlPaths;

/**
 * What stays the same for all views of one page.
 *
 * @param editing whether to add the editor's markers
 */
public record PageContext(Answer.Page answer, Links links, boolean editing) {
    /** The item that is shown. */
    public Item page() {
        return answer.item();
    }

    /** The item whose layout shows it, and below which {@code local:} datasources lie. */
    public Item frame() {
        return answer.frame();
    }
    /** The variables that every view gets. Their names and properties are promised to themes. */
    public Map<String, Object> variables() {
        Site site = links.site();
        Item page = page();
        var variables = new HashMap<String, Object>();
        variables.put("page", view(page));
        // The start item may be closed to someone who can read a page below it.
        variables.put("home", view(page.reader().item(site.startItem()).orElse(page)));
        variables.put("canonical", answer.canonical());
        variables.put("noIndex", page.isOn(SystemFields.NO_INDEX));
        variables.put("wildcards", answer.wildcards());
        variables.put("site", Map.of("name", site.name()));
        variables.put(
                "language",
                Map.of(
                        "code",
                        page.language().code(),
                        "direction",
                        page.language().isRightToLeft() ? "rtl" : "ltr"));
        variables.put(
                "languages",
                site.languages().stream()
                        .map(page::in)
                        .filter(translation -> pathOf(translation).isPresent())
                        .map(this::languageChoice)
                        .toList());
        return variables;
    }

    public ViewItem view(Item item) {
        return new ViewItem(item, this);
    }

    private Optional<String> pathOf(Item translation) {
        return links.inItsLanguage(translation).map(path -> {
            String filled = path;
            for (String segment : answer.wildcards()) {
                filled =
                        filled.replaceFirst("/\\*(?=$|[/?])", Matcher.quoteReplacement("/" + UrlPaths.encode(segment)));
            }
            return filled;
        });
    }

    private Map<String, Object> languageChoice(Item translation) {
        Locale locale = translation.language().locale();
        String name = locale.getDisplayLanguage(locale);
        return Map.of(
                "code", translation.language().code(),
                "name",
                        name.isEmpty()
                                ? translation.language().code()
                                : name.substring(0, 1).toUpperCase(locale) + name.substring(1),
                "url", pathOf(translation).orElse(""),
                "current", translation.language().equals(page().language()));
    }
}
