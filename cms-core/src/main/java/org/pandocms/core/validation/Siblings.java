package org.pandocms.core.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.Templates;

/** Finds equal values among siblings. It reads each folder once for a field and language, whatever anyone's rights. */
final class Siblings {
    /** How many equals are searched for one that may be named, so that a folder full of them stays linear. */
    private static final int TRIED = 20;

    private record Column(ItemId folder, ItemId field, Language language) {}

    private final Tree tree;
    private final Templates templates;
    private final ContentReader system;
    private final Predicate<ItemId> nameable;
    private final Map<Column, Map<String, List<ItemId>>> holders = new HashMap<>();

    Siblings(Definitions definitions, Predicate<ItemId> nameable) {
        this.tree = definitions.tree();
        this.templates = definitions.templates();
        this.system = ContentReader.system(definitions);
        this.nameable = nameable;
    }

    Optional<String> fault(Item item, FieldValue field) {
        ItemId parent = item.parentId();
        if (parent == null) {
            return Optional.empty();
        }
        List<ItemId> others = holders
                .computeIfAbsent(new Column(folderOf(parent), field.id(), item.language()), this::read)
                .getOrDefault(key(field), List.of())
                .stream()
                .filter(id -> !id.equals(item.id()))
                .limit(TRIED)
                .toList();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        String other = others.stream()
                .filter(id -> item.reader().mayRead(id) && nameable.test(id))
                .findFirst()
                .map(id -> Refusal.quote(tree.require(id).name()))
                .orElse("another item");
        return Optional.of("must be unique, and " + other + " has the same value");
    }

    /** The bucket in which this parent's children are filed, or else the parent. */
    private ItemId folderOf(ItemId parent) {
        return tree.ancestry(tree.require(parent)).stream()
                .filter(step -> isBucket(step) || !step.template().equals(SystemIds.BUCKET_FOLDER_TEMPLATE))
                .findFirst()
                .filter(this::isBucket)
                .map(StoredItem::id)
                .orElse(parent);
    }

    private boolean isBucket(StoredItem item) {
        return templates.isOn(item, SystemFields.IS_BUCKET);
    }

    private Map<String, List<ItemId>> read(Column column) {
        var byValue = new HashMap<String, List<ItemId>>();
        ContentReader reader = system.in(column.language());
        tree.forEach(Tree.Part.ITEMS_WITH_VALUES, members(column), id -> {
            Item sibling = reader.require(id);
            sibling.field(column.field())
                    .filter(field -> Values.exists(sibling, field) && !Values.isEmpty(field))
                    .filter(field -> !Templates.isStandardValues(sibling.stored()))
                    .ifPresent(field -> byValue.computeIfAbsent(key(field), unused -> new ArrayList<>())
                            .add(id));
        });
        return byValue;
    }

    /** The items in the folder that have the field, in an order that makes messages repeatable. */
    private Set<ItemId> members(Column column) {
        boolean bucket = isBucket(tree.require(column.folder()));
        var members = new TreeSet<ItemId>();
        var opened = new HashSet<>(List.of(column.folder()));
        for (List<ItemId> level = List.of(column.folder()); !level.isEmpty(); ) {
            var below = new ArrayList<ItemId>();
            tree.forEach(Tree.Part.CHILDREN, level, folder -> {
                for (Child child : tree.children(folder)) {
                    if (bucket && child.template().equals(SystemIds.BUCKET_FOLDER_TEMPLATE)) {
                        below.add(child.id());
                    } else if (templates
                            .get(child.template())
                            .field(column.field())
                            .isPresent()) {
                        members.add(child.id());
                    }
                }
            });
            level = below.stream().filter(opened::add).toList();
        }
        return members;
    }

    private static String key(FieldValue field) {
        String text = Values.text(field);
        // Rich text that is only a picture has no text to tell it by.
        return Names.key((text.isBlank() ? field.value() : text).strip());
    }
}
