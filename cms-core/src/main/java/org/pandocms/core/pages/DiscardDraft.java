package org.pandocms.core.pages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pandocms.core.history.History;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.rights.Right;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Store;
import org.pandocms.core.store.Timeline;

/** Returns a page and its own datasources to what is live, in all languages. The page keeps its name and its place. */
record DiscardDraft(Store store, Readers readers, ItemId page) implements Action<ItemId> {
    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item draft = ContentReader.within(changes).require(page);
        draft.reader().require(Right.WRITE, draft);
        Snapshot release = store.head(Timeline.LIVE);
        // Without versions, it only holds the place for what is live below it.
        Item live = readers.at(release, changes.author(), draft.language())
                .item(draft.id())
                .filter(found ->
                        !found.languages().isEmpty() || draft.languages().isEmpty())
                .orElseThrow(() -> new PageRefusal.NotLive(draft.path()).exception());
        var languages = new TreeSet<>(List.of(draft.language()));
        languages.addAll(draft.languages());
        languages.addAll(live.languages());
        Set<ItemId> own = PageContent.own(draft, languages).keySet();

        var returning = new LinkedHashSet<>(List.of(draft.id()));
        new Comeback(changes, live)
                .of(PageContent.own(live, languages).values())
                .forEach(item -> returning.add(item.id()));
        own.stream().filter(id -> release.item(id).isPresent()).forEach(returning::add);
        var values = new LiveValues(changes, release);
        for (ItemId id : returning) {
            StoredItem now = changes.tree().require(id);
            StoredItem returned = values.on(now, id.equals(draft.id()));
            if (!returned.equals(now)) {
                // As its own model, it gets no new stamps, which would make it differ from live again.
                changes.putCopy(returned, returned);
            }
        }
        new Leftovers(changes, draft.id(), release).remove(own);
        return draft.id();
    }

    @Override
    public String event() {
        return History.DISCARD;
    }
}
