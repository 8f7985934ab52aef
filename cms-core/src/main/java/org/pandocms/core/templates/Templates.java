package org.pandocms.core.templates;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** The templates of one tree, each worked out when it is first asked for. The tree must not change meanwhile. */
public final class Templates {
    public static final String STANDARD_VALUES_NAME = "__Standard Values";

    private final Tree tree;
    private final Map<ItemId, Template> templates = new ConcurrentHashMap<>();
    private final Map<ItemId, Optional<OwnDefinition>> ownDefinitions = new ConcurrentHashMap<>();

    public Templates(Tree tree) {
        this.tree = tree;
    }

    public Template get(ItemId id) {
        return templates.computeIfAbsent(id, this::inherit);
    }

    /** The value of a shared field: the item's own, or else the nearest standard value. Stripped, and empty if none. */
    public String sharedValue(StoredItem item, ItemId field) {
        String own = item.ownValue(field);
        return own != null ? own.strip() : standardValue(item.template(), field);
    }

    /** The nearest standard value of a shared field. Stripped, and empty if none. */
    public String standardValue(ItemId template, ItemId field) {
        for (StoredItem standardValues : get(template).standardValues()) {
            String value = standardValues.ownValue(field);
            if (value != null) {
                return value.strip();
            }
        }
        return "";
    }

    /** Depth first, in the order of the bases. Each template counts once, which also ends a cycle. */
    private Template inherit(ItemId id) {
        var lineage = new LinkedHashSet<ItemId>();
        var waiting = new ArrayDeque<>(List.of(id));
        while (!waiting.isEmpty()) {
            ItemId next = waiting.pop();
            if (!next.equals(SystemIds.STANDARD_TEMPLATE) && lineage.add(next)) {
                List<ItemId> bases = own(next).map(OwnDefinition::bases).orElse(List.of());
                for (int i = bases.size() - 1; i >= 0; i--) {
                    waiting.push(bases.get(i));
                }
            }
        }
        // Every item needs the standard fields, also where the base that brought them is missing.
        lineage.add(SystemIds.STANDARD_TEMPLATE);
        return new Template(
                List.copyOf(lineage),
                lineage.stream().flatMap(each -> own(each).stream()).toList());
    }

    private Optional<OwnDefinition> own(ItemId id) {
        return ownDefinitions.computeIfAbsent(id, key -> tree.item(key).map(item -> OwnDefinition.read(tree, item)));
    }
}
