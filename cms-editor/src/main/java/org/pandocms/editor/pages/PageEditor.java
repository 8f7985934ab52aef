package org.pandocms.editor.pages;

import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.signin.Author;
import org.pandocms.editor.texts.Texts;

/** Backs {@code edit.xhtml}. It holds only what is on the screen: text that is typed never passes through here. */
@Named
@ViewScoped
public class PageEditor implements Serializable {
    @Inject
    Author author;

    @Inject
    PageSource source;

    @Inject
    PageTree tree;

    private List<PageLink> sites = List.of();
    private String siteName = "";
    private @Nullable OpenPage page;
    private String problem = "";

    /** Opens the page that the request's {@code item} and {@code language} name. */
    public void open() throws IOException {
        FacesContext faces = FacesContext.getCurrentInstance();
        ExternalContext http = faces.getExternalContext();
        String item = http.getRequestParameterMap().getOrDefault("item", "");
        String language = http.getRequestParameterMap().getOrDefault("language", "");
        String preferred = author.profile().language();
        ContentReader draft = author.draft(Language.ENGLISH);
        Optional<Place> first = Place.first(draft);
        if (item.isEmpty() && first.isPresent()) {
            Place start = first.get();
            http.redirect(Language.parse(language)
                    .map(start::in)
                    .orElseGet(() -> start.preferring(preferred))
                    .address());
            return;
        }
        Optional<Item> found = draft.find(item);
        Optional<Place> place = found.flatMap(Place::of)
                .map(home -> Language.parse(language).map(home::in).orElseGet(() -> home.preferring(preferred)));
        if (found.isEmpty()) {
            problem = Texts.of(
                    !first.isEmpty()
                            ? "page.notFound"
                            : draft.user().administrator() ? "page.noSitesYet" : "page.noSites");
        } else if (place.filter(Place::isPage).isEmpty()) {
            problem = Texts.of("page.notAPage", found.get().displayName());
        } else if (!language.isEmpty() && Language.parse(language).isEmpty()) {
            problem = new ItemRefusal.NotALanguage(language).message();
        } else if (!draft.access().mayReadLanguage(place.orElseThrow().item().language())) {
            problem = Texts.of(
                    "page.closedLanguage",
                    Texts.nameOf(place.orElseThrow().item().language()));
        } else {
            problem = "";
        }
        page = problem.isEmpty() ? source.open(place.orElseThrow()) : null;
        if (page == null && !faces.isPostback()) {
            http.setResponseStatus(HttpServletResponse.SC_NOT_FOUND);
        }
        place.or(() -> first).ifPresent(this::showSite);
    }

    private void showSite(Place place) {
        siteName = place.site().name();
        sites = Place.startPages(place.item().reader()).stream()
                .map(start -> new PageLink(
                        start.site().name(),
                        start.preferring(author.profile().language()).address(),
                        start.site().equals(place.site())))
                .toList();
        tree.show(place, page != null);
    }

    public List<PageLink> getSites() {
        return sites;
    }

    public String getSiteName() {
        return siteName;
    }

    /** Null if the address names none, and then {@link #getProblem} says why. */
    public @Nullable OpenPage getPage() {
        return page;
    }

    public String getProblem() {
        return problem;
    }

    public String getTitle() {
        return page == null ? Texts.of("product") : Texts.of("page.title", page.name(), siteName);
    }

    /** The first letter of a name, for a badge. */
    public String initial(String name) {
        return name.isEmpty() ? "" : Character.toString(Character.toUpperCase(name.codePointAt(0)));
    }
}
