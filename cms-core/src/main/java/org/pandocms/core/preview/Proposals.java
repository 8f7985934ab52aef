package org.pandocms.core.preview;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.sites.Site;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Shows the live site as it would be with one page's draft, so that a reviewer sees nothing of other people's work. */
public final class Proposals {
    private final Store store;
    private final Readers readers;
    private final Publisher publisher;

    /** Each picture on the page asks for the same again. */
    private final Cache<List<Object>, List<Change>> shown = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(20)
            .softValues()
            .build();

    public Proposals(Store store, Readers readers, Publisher publisher) {
        this.store = store;
        this.readers = readers;
        this.publisher = publisher;
    }

    /** The page and its parts are those that the page's own reader may read. The viewer's rights apply on top of that. */
    public ContentReader of(Item page, Site site, User viewer) {
        var tree = new Overlay(store.head(Timeline.LIVE));
        List<Object> key = List.of(
                tree.base(),
                page.reader().step(),
                page.id(),
                page.language(),
                page.reader().user());
        shown.get(key, unused -> changesFor(page, site, tree.base()))
                .forEach(change ->
                        Optional.ofNullable(change.after()).ifPresentOrElse(tree::put, () -> tree.remove(change.id())));
        return readers.over(tree, viewer, Language.ENGLISH);
    }

    /** Pages above it that aren't live only hold its place, but for the start page, from which a site takes its header. */
    private List<Change> changesFor(Item page, Site site, Snapshot live) {
        var choices = new PublishItems.Choices(
                false,
                Set.of(page.language()),
                false,
                live.item(site.id()).isPresent() ? Set.of() : Set.of(site.id()),
                Set.of());
        List<ItemId> above = page.ancestry().stream()
                .skip(1)
                .takeWhile(id -> !id.equals(site.startItem()))
                .toList();
        return publisher
                .asIfApproved(
                        page.reader().user(),
                        PublishItems.withParts(List.of(page.id())).with(choices))
                .stream()
                .map(change -> above.contains(change.id()) && !page.id().equals(site.startItem())
                        ? new Change(change.id(), change.before(), change.item().without(Slot::isVersion))
                        : change)
                .toList();
    }
}
