package org.pandocms.web.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.core.composition.Datasource;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.layout.Component;
import org.pandocms.web.fragments.HeadAsset;
import org.pandocms.web.themes.Theme;
import org.pandocms.web.views.PageContext;

/** Tells of a page's faults: always in the log, and to authors and developers on the page itself. */
final class Explanations {
    private static final Pattern START_OF_BODY = Pattern.compile("(?i)<body\\b[^>]*>|$");

    private final PageContext page;
    private final Edition edition;
    private final PageOutput out;
    private final Consumer<HeadAsset> needs;

    Explanations(PageContext page, Edition edition, PageOutput out, Consumer<HeadAsset> needs) {
        this.page = page;
        this.edition = edition;
        this.out = out;
        this.needs = needs;
    }

    boolean areShown() {
        return page.editing() || page.surroundings().developing();
    }

    void ofFailure(String component, Throwable failure) {
        String reason = edition.problems.failed(component, page.page().path().toString(), failure);
        if (areShown()) {
            out.text(note(component + " can't be shown", reason));
        }
    }

    void ofDatasource(String name, Component component, Datasource source) {
        if (source instanceof Datasource.Missing missing) {
            out.text(note(name + " has no content to show", missing.reason()));
        } else if (source instanceof Datasource.Found found) {
            Datasource.mismatch(component, found.item())
                    .ifPresent(reason -> out.text(note(name + " has the wrong kind of content", reason)));
        }
    }

    /** For when all is rendered. */
    void ofPage(Theme theme, Cast cast, Set<ItemId> reached) {
        page.hints().forEach(edition.problems::note);
        var found = new ArrayList<>(theme.problems());
        List<String> unopened = areShown()
                ? Unopened.in(cast, reached).stream().map(Unopened::sentence).toList()
                : List.of();
        Stream.of(cast.composition.problems(), cast.arrangement.problems(), unopened)
                .flatMap(List::stream)
                .forEach(problem -> found.add(page.frame().path() + ": " + problem));
        found.forEach(edition.problems::note);
        if (!found.isEmpty() && areShown()) {
            out.html.insert(
                    START_OF_BODY
                            .matcher(out.html)
                            .results()
                            .findFirst()
                            .orElseThrow()
                            .end(),
                    note("Something is wrong with this page", String.join(" ", found)));
        }
    }

    private String note(String heading, String reason) {
        edition.themes.generic().urlOf("assets/problem.css").map(HeadAsset::of).ifPresent(needs);
        return "<div class=\"pando-problem\" role=\"note\" lang=\"en\" dir=\"ltr\"><strong>" + Markup.escape(heading)
                + "</strong> " + Markup.escape(reason) + "</div>";
    }
}
