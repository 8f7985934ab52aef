package org.pandocms.core.indexing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.store.Change;
import org.pandocms.core.store.Snapshot;
import org.pandocms.core.templates.Templates;

/** Finds the items that a change may bring into an index without touching them. They have no entry yet that could say so. */
final class Newcomers {

    private Newcomers() {}

    static Set<ItemId> of(List<Change> changes, Snapshot head, IndexDefinition index) {
        var found = new LinkedHashSet<ItemId>();
        boolean inheritance = false;
        for (Change change : changes) {
            StoredItem before = change.before();
            StoredItem after = change.after();
            if (index.hasRoot()
                    && before != null
                    && after != null
                    && !Objects.equals(before.parent(), after.parent())
                    && index.isBelowRoot(after, head)) {
                found.addAll(head.subtree(change.id()));
            }
            inheritance |= !basesOf(before).equals(basesOf(after));
        }
        if (inheritance && !index.templates().isEmpty()) {
            var templates = new Templates(head);
            head.instancesOf(SystemIds.TEMPLATE).stream()
                    .filter(template -> index.templates().stream().anyMatch(templates.get(template)::is))
                    .forEach(template -> found.addAll(head.instancesOf(template)));
        }
        return found;
    }

    private static String basesOf(@Nullable StoredItem item) {
        return item != null && item.template().equals(SystemIds.TEMPLATE)
                ? item.ownText(SystemFields.BASE_TEMPLATE)
                : "";
    }
}
