package org.pandocms.editor.pages;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pandocms.core.Pando;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.preview.Drafts;
import org.pandocms.editor.publishing.PageRelease;

/** Reads pages for the beans that live in a view. Those are stored with the session, so they can't hold the core. */
@RequestScoped
public class PageSource {

    @Inject
    Pando pando;

    @Inject
    Drafts drafts;

    private final Map<ItemId, LiveStatus> statuses = new HashMap<>();

    OpenPage open(Place place) {
        return OpenPage.of(place, statusOf(place.item()), drafts);
    }

    /** The children that are pages or lead to some, and are not hidden. They are read as the stream is. */
    Stream<Item> below(Item parent) {
        return Stream.iterate(0, offset -> offset + PageSearch.LIMIT)
                .map(offset -> parent.reader()
                        .children(parent.id(), offset, PageSearch.LIMIT)
                        .items())
                .takeWhile(items -> !items.isEmpty())
                .flatMap(List::stream)
                .filter(child -> !child.isOn(SystemFields.HIDDEN))
                .filter(child -> Layout.isPageInAnyLanguage(child) || PageSearch.leadsToPages(child));
    }

    /** Only the open page's status counts its parts. The script asks for the others later, since each takes a rehearsal. */
    TreeRow row(Item item, boolean start, boolean current) {
        if (!start && !Layout.isPageInAnyLanguage(item)) {
            return new TreeRow(item.id(), new PageLink(item.displayName(), "", false), "pi-folder", LiveStatus.LIVE);
        }
        return new TreeRow(
                item.id(),
                new PageLink(item.displayName(), PageLink.addressOf(item.id(), item.language()), current),
                start ? "pi-home" : "pi-file",
                current ? statusOf(item) : PageRelease.ownStatusOf(pando, item));
    }

    private LiveStatus statusOf(Item page) {
        return statuses.computeIfAbsent(page.id(), id -> PageRelease.statusOf(pando, page));
    }
}
