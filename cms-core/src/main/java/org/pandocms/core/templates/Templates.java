package org.pandocms.core.templates;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pandocms.core.inheritance.Inherited;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Memo;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;

/** The templates of one tree, each worked out when it is first asked for. The tree must not change meanwhile. */
public final class Templates {
    public static final String STANDARD_VALUES_NAME = "__Standard Values";

    private final Tree tree;
    private final Memo<ItemId, Template> templates;
    private final Memo<ItemId, Optional<OwnDefinition>> ownDefinitions;
    private final Function<ItemId, Template> inheritance = this::inherit;

    public Templates(Tree tree) {
        this.tree = tree;
        this.templates = tree.memo();
        this.ownDefinitions = tree.memo();
    }

    public Template get(ItemId id) {
        return templates.get(id, inheritance);
    }

    /** The value of a shared field: the item's own, its clone source's, or the nearest standard value. Stripped, and empty if none. */
    public String sharedValue(StoredItem item, ItemId field) {
        String value = item.ownValue(field);
        if (value == null && item.source() != null) {
            value = new Inherited(tree).value(item, Slot.SHARED, field);
        }
        return value != null ? value.strip() : standardValue(item.template(), field);
    }

    /** Whether a shared checkbox is on. */
    public boolean isOn(StoredItem item, ItemId field) {
        return sharedValue(item, field).equals("1");
    }

    /** The nearest standard value of a shared field. Stripped, and empty if none. */
    public String standardValue(ItemId template, ItemId field) {
        return get(template).standardValue(field);
    }

    /** The items of a tree whose template has one of these fields. */
    public Set<ItemId> itemsWith(Tree items, Set<ItemId> fields) {
        var found = new LinkedHashSet<ItemId>();
        if (!fields.isEmpty()) {
            items.instancesOf(SystemIds.TEMPLATE).stream()
                    .filter(template -> get(template).fields().stream().anyMatch(field -> fields.contains(field.id())))
                    .forEach(template -> found.addAll(items.instancesOf(template)));
        }
        return found;
    }

    /** Whether the item holds the standard values of the template that it lies in. */
    public static boolean isStandardValues(StoredItem item) {
        return item.name().equalsIgnoreCase(STANDARD_VALUES_NAME)
                && item.template().equals(item.parent());
    }

    /** Whether the item is a pattern for others, in which tokens stay as they are: standard values, or part of a branch. */
    public static boolean isPattern(Tree tree, StoredItem item) {
        return isStandardValues(item)
                || tree.ancestry(item).stream().anyMatch(step -> step.template().equals(SystemIds.BRANCH_TEMPLATE));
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
                lineage.stream().flatMap(each -> own(each).stream()).toList(),
                tree.memo());
    }

    private Optional<OwnDefinition> own(ItemId id) {
        return ownDefinitions.get(id, key -> tree.item(key).map(item -> OwnDefinition.read(tree, item)));
    }
}
