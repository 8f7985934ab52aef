package org.pandocms.core.pages;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.links.Link;
import org.pandocms.core.links.Referrers;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.store.Overlay;

/** Moves a page's own datasources that aren't live to the recycle bin, unless something else needs them. */
final class Leftovers {
    private final ChangeSet changes;
    private final Overlay tree;
    private final ItemId page;
    private final Tree live;

    Leftovers(ChangeSet changes, ItemId page, Tree live) {
        this.changes = changes;
        this.tree = changes.tree();
        this.page = page;
        this.live = live;
    }

    void remove(Set<ItemId> own) {
        var doomed = new LinkedHashSet<ItemId>();
        for (ItemId id : own) {
            // With the folders that were made for them.
            tree.ancestry(tree.require(id)).stream()
                    .map(StoredItem::id)
                    .takeWhile(each -> live.item(each).isEmpty() && !each.equals(page))
                    .forEach(doomed::add);
        }
        if (!doomed.isEmpty()) {
            spareWhatIsNeeded(doomed);
            doomed.forEach(tree::remove);
        }
    }

    private void spareWhatIsNeeded(Set<ItemId> doomed) {
        // Also a page that the author can't see would lose its content.
        ContentReader all = ContentReader.system(Definitions.of(changes));
        shownElsewhere(all, doomed).forEach(id -> doomed.removeAll(tree.subtree(id)));
        List<Link> links = Referrers.within(changes, doomed).stream()
                .filter(link -> !link.holder().equals(page)
                        && !SystemFields.CLONING.contains(link.field())
                        && !link.field().equals(SystemFields.ORIGINATOR))
                .toList();
        int before;
        do {
            before = doomed.size();
            links.stream()
                    .filter(link -> !doomed.contains(link.holder()))
                    .flatMap(link -> link.target(all).stream())
                    .forEach(needed -> doomed.removeAll(tree.subtree(needed.id())));
            doomed.stream()
                    .filter(id -> tree.children(id).stream().anyMatch(child -> !doomed.contains(child.id())))
                    .toList()
                    .forEach(doomed::remove);
        } while (doomed.size() < before);
    }

    /** A query has no row in the link table. */
    private Set<ItemId> shownElsewhere(ContentReader all, Set<ItemId> doomed) {
        var shown = new HashSet<ItemId>();
        Sites.of(all)
                .owning(all.require(page))
                .ifPresent(site -> new SitePages(site).visit(all, (other, datasources) -> {
                    if (!other.id().equals(page)) {
                        datasources.stream().filter(doomed::contains).forEach(shown::add);
                    }
                }));
        return shown;
    }
}
