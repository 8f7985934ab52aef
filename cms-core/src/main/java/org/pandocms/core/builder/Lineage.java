package org.pandocms.core.builder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.links.LinkReports;
import org.pandocms.core.reading.Item;

/**
 * The templates around one, as far as its reader can see them.
 *
 * @param ancestors the nearest first, without the standard template
 * @param heirs those that name it as a base
 * @param packaged whether Pando or a theme has brought it
 */
public record Lineage(List<Item> ancestors, List<Item> heirs, boolean packaged) {

    private static final int MAX_LINKS = 2_000;

    public static Lineage of(Item template, LinkReports links) {
        var found = new ArrayList<>(List.of(template));
        var seen = new HashSet<>(Set.of(template.id(), SystemIds.STANDARD_TEMPLATE));
        for (int done = 0; done < found.size(); done++) {
            ItemId.parseList(found.get(done).stored().ownText(SystemFields.BASE_TEMPLATE)).stream()
                    .filter(seen::add)
                    .flatMap(id -> template.reader().item(id).stream())
                    .forEach(found::add);
        }
        return new Lineage(
                found.subList(1, found.size()),
                links.referrers(template, false, 0, MAX_LINKS).items().stream()
                        .filter(row -> row.link().field().equals(SystemFields.BASE_TEMPLATE))
                        .map(LinkReports.Row::holder)
                        .toList(),
                template.stored().isPackaged());
    }
}
