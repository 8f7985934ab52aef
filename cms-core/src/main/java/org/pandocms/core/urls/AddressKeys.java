package org.pandocms.core.urls;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.store.Change;

/** The keys under which a release files an item, so that its other addresses lead to it without a search. */
public final class AddressKeys {
    private AddressKeys() {}

    /** Those that the item has after a change, and didn't have before. */
    public static Set<ItemId> gainedIn(Change change) {
        Set<ItemId> keys = of(change.after());
        if (keys.isEmpty()) {
            return Set.of();
        }
        keys.removeAll(of(change.before()));
        return keys;
    }

    public static ItemId ofDisplayName(ItemId parent, String segment) {
        return ItemId.derivedFrom("display name " + parent + " " + Names.dashedKey(segment));
    }

    public static ItemId ofAlternative(List<String> segments) {
        return ItemId.derivedFrom("alternative " + UrlPaths.key(segments));
    }

    /** The keys of the addresses in an item's {@code __Alternative URLs}. */
    public static Stream<ItemId> ofAlternatives(StoredItem item) {
        return item.ownText(SystemFields.ALTERNATIVE_URLS)
                .lines()
                .map(UrlPaths::typed)
                .filter(segments -> !segments.isEmpty())
                .map(AddressKeys::ofAlternative);
    }

    private static Set<ItemId> of(@Nullable StoredItem item) {
        var keys = new HashSet<ItemId>();
        ItemId parent = item == null ? null : item.parent();
        if (item != null && parent != null) {
            ofAlternatives(item).forEach(keys::add);
            item.documents().values().stream()
                    .flatMap(document -> Stream.ofNullable(document.values().get(SystemFields.DISPLAY_NAME)))
                    .forEach(name -> keys.add(ofDisplayName(parent, DisplayNames.segmentOf(name))));
        }
        return keys;
    }
}
