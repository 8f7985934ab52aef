package org.pandocms.core.routing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.urls.AddressKeys;

/**
 * Finds a page by an address that it had in any earlier release. The timeline remembers every name and parent, so nothing is
 * stored for a rename, descendants are never forgotten, and each old address leads straight to the present one.
 */
final class FormerAddresses {
    /** Names that have changed hands at several levels multiply the ways down. */
    private static final int MAX_STEPS = 200;

    private final ContentReader reader;
    private final Site site;
    private final Tree tree;
    private int steps;

    FormerAddresses(ContentReader reader, Site site) {
        this.reader = reader;
        this.site = site;
        this.tree = reader.definitions().tree();
    }

    /** @param addressOf gives an item's present address, if it has one */
    Optional<String> find(List<String> names, Function<Item, Optional<String>> addressOf) {
        return below(site.startItem(), names, addressOf);
    }

    private Optional<String> below(ItemId parent, List<String> names, Function<Item, Optional<String>> addressOf) {
        if (names.isEmpty()) {
            return reader.item(parent).flatMap(addressOf);
        }
        var candidates = new LinkedHashSet<>(tree.everNamed(parent, names.get(0)));
        if (site.byDisplayName()) {
            candidates.addAll(tree.everFiledUnder(AddressKeys.ofDisplayName(parent, names.get(0))));
        }
        for (ItemId child : candidates) {
            Optional<String> found =
                    ++steps > MAX_STEPS ? Optional.empty() : below(child, names.subList(1, names.size()), addressOf);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
