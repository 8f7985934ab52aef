package org.pandocms.core.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Cause;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.Readers;
import org.pandocms.core.store.Revision;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.store.Step;

/** Finds in the journal when each version of a page was its latest. It reads no further back than it has to. */
final class PagePast {
    private static final int STRETCH = 500;

    /** The last step at which a version was the latest, and the index of the revision that stood then. */
    private record End(long step, int index) {}

    private final Readers readers;
    private final Snapshot draft;
    private final Item page;
    private final Language language;

    /** Latest first. Removing a version makes an earlier one the latest again, so they can't be searched by halves. */
    private final List<Revision> revisions = new ArrayList<>();

    private final Map<Integer, End> ends = new HashMap<>();
    private boolean complete;

    /** The page must be the latest version in that draft. */
    PagePast(Readers readers, Snapshot draft, Item page) {
        this.readers = readers;
        this.draft = draft;
        this.page = page;
        this.language = page.language();
    }

    Item asItWas(int version) {
        if (!page.versions().contains(version)) {
            throw new ItemRefusal.NoSuchVersion(page.path(), language, version).exception();
        }
        return version == page.version()
                ? page
                : readers.at(draft.at(endOf(version).step()), page.reader().user(), language)
                        .require(page.id())
                        .atVersion(version);
    }

    List<PageHistory.Version> versions(List<Integer> live) {
        return page.versions().stream()
                .sorted(Comparator.reverseOrder())
                .map(number -> describe(number, live.contains(number)))
                .toList();
    }

    /** Stamps miss a change of the shared layout, and the journal misses who wrote what was imported. */
    private PageHistory.Version describe(int number, boolean live) {
        Step step = draft.at(lastChange(endOf(number).index())).header().orElseThrow();
        FieldValues values = page.stored().values(new Slot(language, number));
        boolean imported =
                step.cause().equals(Cause.IMPORT.word()) || step.cause().equals(Cause.PACKAGE.word());
        return Optional.ofNullable(values.get(SystemFields.UPDATED))
                .flatMap(RawDates::parseReal)
                .filter(stamp -> imported || stamp.isAfter(step.time()))
                .map(stamp -> new PageHistory.Version(
                        number, stamp, requireNonNullElse(values.get(SystemFields.UPDATED_BY), step.author()), live))
                .orElseGet(() -> new PageHistory.Version(number, step.time(), step.author(), live));
    }

    /** Passes over steps that changed only other languages, other versions, or the page's place. */
    private long lastChange(int from) {
        int index = from;
        while (has(index + 1)
                && showsTheSame(
                        revisions.get(index).item(), revisions.get(index + 1).item())) {
            index++;
        }
        return revisions.get(index).step();
    }

    private boolean showsTheSame(StoredItem later, StoredItem earlier) {
        Set<ItemId> place = Set.of(SystemFields.SORT_ORDER);
        return Stream.of(later.latestSlot(language), Slot.unversioned(language))
                        .allMatch(slot -> Objects.equals(
                                later.documents().get(slot), earlier.documents().get(slot)))
                && later.values(Slot.SHARED)
                        .without(place)
                        .equals(earlier.values(Slot.SHARED).without(place));
    }

    private End endOf(int version) {
        while (!ends.containsKey(version) && !complete) {
            readOn();
        }
        End end = ends.get(version);
        return end != null ? end : arrivalOf(new Slot(language, version));
    }

    private End arrivalOf(Slot version) {
        int index = 0;
        while (has(index + 1) && revisions.get(index + 1).item().documents().containsKey(version)) {
            index++;
        }
        return new End(revisions.get(index).step(), index);
    }

    private boolean has(int index) {
        while (index >= revisions.size() && !complete) {
            readOn();
        }
        return index < revisions.size();
    }

    private void readOn() {
        long until = revisions.isEmpty()
                ? draft.step()
                : revisions.get(revisions.size() - 1).step() - 1;
        List<Revision> earlier = draft.at(until).past().revisionsOf(page.id(), STRETCH);
        for (Revision revision : earlier) {
            if (!revision.removed()) {
                ends.putIfAbsent(revision.item().latestVersion(language), new End(until, revisions.size()));
            }
            revisions.add(revision);
            until = revision.step() - 1;
        }
        complete = earlier.size() < STRETCH;
    }
}
