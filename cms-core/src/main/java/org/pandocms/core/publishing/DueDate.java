package org.pandocms.core.publishing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.store.Batches;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Overlay;
import org.pandocms.core.templates.Templates;

/**
 * A time at which a published item has to be looked at again.
 *
 * @param arrives whether something is to go live then, and not only to come off
 */
public record DueDate(ItemId item, Instant time, boolean arrives) {
    /** The next dates of what some changes have put live, as the live site has them. */
    public static List<DueDate> onLive(Overlay live, List<Change> changes, Instant now) {
        var templates = new Templates(live);
        var dates = new ArrayList<DueDate>();
        List<StoredItem> items = changes.stream()
                .flatMap(change -> Stream.ofNullable(change.after()))
                .toList();
        for (List<StoredItem> some : Batches.of(items, Comparisons.STRETCH)) {
            live.base()
                    .inBulk()
                    .preloadDocuments(some.stream()
                            .flatMap(item -> item.documents().values().stream())
                            .toList());
            for (StoredItem item : some) {
                // One that has passed meanwhile is not booked: whoever brings it back wants it live.
                Stream.concat(
                                Stream.of(templates.sharedValue(item, SystemFields.PUBLISH_TO)),
                                item.languages().stream()
                                        .flatMap(language -> Stream.ofNullable(
                                                item.value(item.latestSlot(language), SystemFields.VALID_TO))))
                        .flatMap(value -> RawDates.parseReal(value).stream())
                        .filter(now::isBefore)
                        .min(Instant::compareTo)
                        .ifPresent(time -> dates.add(new DueDate(item.id(), time, false)));
            }
        }
        return dates;
    }
}
