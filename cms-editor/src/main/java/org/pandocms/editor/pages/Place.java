package org.pandocms.editor.pages;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;

/** An item within a site, in the language that the author works in. */
record Place(Site site, Item item) {
    /** The start page of each site that the reader can see, by the site's name. */
    static List<Place> startPages(ContentReader draft) {
        return Sites.of(draft).all().stream()
                .filter(site -> site.admits(draft))
                .flatMap(site -> draft.in(site.defaultLanguage()).item(site.startItem()).stream()
                        .map(start -> new Place(site, start)))
                .toList();
    }

    /** Where the editor opens: on a site that the author may edit, and of those on one that answers any host. */
    static Optional<Place> first(ContentReader draft) {
        return startPages(draft).stream()
                .min(Comparator.comparing((Place place) -> !draft.mayInAny(Right.WRITE, place.item()))
                        .thenComparing(place -> !place.site().hosts().contains("*")));
    }

    /** The item in its site's default language, if it is in a site. */
    static Optional<Place> of(Item item) {
        return Sites.of(item.reader())
                .owning(item)
                .filter(site -> site.admits(item.reader()))
                .map(site -> new Place(site, item.in(site.defaultLanguage())));
    }

    /** In the author's own language if the site has it, or else in the first that they may write. */
    Place preferring(String code) {
        return Stream.concat(
                        Language.parse(code).filter(site.languages()::contains).stream(),
                        site.languages().stream()
                                .filter(language -> item.reader().may(Right.WRITE, item.in(language))))
                .findFirst()
                .map(this::in)
                .orElse(this);
    }

    Place in(Language language) {
        return new Place(site, item.in(language));
    }

    boolean isPage() {
        return item.id().equals(site.startItem()) || Layout.isPageInAnyLanguage(item);
    }

    String address() {
        return PageLink.addressOf(item.id(), item.language());
    }

    /** From the start page down to the item. */
    List<Item> trail() {
        List<ItemId> ancestry = item.ancestry();
        var trail = new ArrayDeque<Item>();
        for (ItemId id : ancestry.subList(0, ancestry.indexOf(site.startItem()) + 1)) {
            item.reader().item(id).ifPresent(trail::addFirst);
        }
        return List.copyOf(trail);
    }
}
