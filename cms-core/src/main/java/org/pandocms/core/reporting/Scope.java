package org.pandocms.core.reporting;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.jobs.Progress;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Timeline;

/** One run of a report: who reads, at which step, and about which part of the tree. */
public final class Scope {

    public final Records records;
    public final Themed themed;
    public final Snapshot draft;
    public final ContentReader reader;

    /** The root stands for everything. */
    public final Item context;

    /** One of the source's choices, or empty if it has none. */
    public final String choice;

    private final Progress progress;
    private final Map<Long, Instant> times = new HashMap<>();
    private int checked;

    public Scope(Records records, Themed themed, Item context, String choice, Progress progress) {
        this.records = records;
        this.themed = themed;
        this.reader = context.reader();
        this.draft = records.store().head(Timeline.DRAFT).at(reader.step());
        this.context = context;
        this.choice = choice;
        this.progress = progress;
    }

    /** Says how many more items have been looked at. It throws if the report is to stop. */
    public void advance(int items) {
        checked += items;
        progress.report("Checking", checked, 0);
    }

    public boolean contains(Item item) {
        return context.id().equals(SystemIds.ROOT) || item.ancestry().contains(context.id());
    }

    /** The sites that lie in the context, and the one that the context lies in. */
    public List<Site> sites() {
        Sites sites = Sites.of(reader);
        Optional<Site> around = sites.owning(context);
        return sites.all().stream()
                .filter(site -> reader.item(site.startItem())
                        .filter(start -> contains(start) || around.equals(Optional.of(site)))
                        .isPresent())
                .toList();
    }

    /** Tells of the readable items that lie both in the context and in a branch. */
    public void scan(ItemId branch, Consumer<Item> visitor) {
        scan(branch, item -> true, stretch -> stretch.forEach(visitor));
    }

    /** The same for the wanted ones, several at a time. Only their values are loaded. */
    public void scan(ItemId branch, Predicate<StoredItem> wanted, Consumer<List<Item>> visitor) {
        boolean inside = context.ancestry().contains(branch);
        if (inside || draft.isWithin(draft.require(branch), context.id())) {
            draft.inBulk().descend(inside ? context.id() : branch, wanted, ids -> {
                List<Item> items =
                        ids.stream().flatMap(id -> reader.item(id).stream()).toList();
                advance(items.size());
                visitor.accept(items);
            });
        }
    }

    /** The templates that are one of these, or inherit from one. */
    public Set<ItemId> templatesLike(Set<ItemId> bases) {
        return draft.instancesOf(SystemIds.TEMPLATE).stream()
                .filter(id ->
                        bases.stream().anyMatch(reader.definitions().templates().get(id)::is))
                .collect(Collectors.toSet());
    }

    /** Loads ahead the latest values of items that are about to be listed. */
    public void preload(List<Item> items) {
        draft.inBulk().preloadLatest(items.stream().map(Item::stored).toList());
    }

    public String typeOf(Item item) {
        return reader.item(item.templateId()).map(Item::name).orElse("");
    }

    /** By its stamps in any language, or where an import brought none, by the journal. */
    public Instant lastChangeOf(Item item) {
        StoredItem stored = item.stored();
        return stored.languages().stream()
                .flatMap(language -> Stream.of(SystemFields.UPDATED, SystemFields.CREATED)
                        .flatMap(field -> Stream.ofNullable(stored.value(stored.latestSlot(language), field))))
                .flatMap(raw -> RawDates.parseReal(raw).stream())
                .max(Comparator.naturalOrder())
                .orElseGet(() -> times.computeIfAbsent(
                        item.revision(),
                        step -> draft.at(step).header().orElseThrow().time()));
    }
}
