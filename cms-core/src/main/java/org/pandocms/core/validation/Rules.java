package org.pandocms.core.validation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pandocms.core.item.Child;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.templates.FieldDefinition;
import org.pandocms.core.templates.Template;
import org.pandocms.core.templates.Templates;

/** The rules of one tree, worked out for each template when it is first asked for. No rights apply to them. */
final class Rules {
    private final Tree tree;
    private final Templates templates;
    private final Map<ItemId, List<RuleItem>> byField = new ConcurrentHashMap<>();
    private final Map<ItemId, Map<ItemId, List<Rule>>> byTemplate = new ConcurrentHashMap<>();
    private final Map<ItemId, Map<ItemId, List<Rule>>> blockingByTemplate = new ConcurrentHashMap<>();

    private Rules(Tree tree, Templates templates) {
        this.tree = tree;
        this.templates = templates;
    }

    static Rules of(Definitions definitions) {
        return definitions.derive(Rules.class, tree -> new Rules(tree, definitions.templates()));
    }

    /** By field, in the template's order. Fields without rules are left out. */
    Map<ItemId, List<Rule>> all(ItemId template) {
        return byTemplate.computeIfAbsent(template, id -> read(templates.get(id)));
    }

    /** Like {@link #all}, without the hints. */
    Map<ItemId, List<Rule>> blocking(ItemId template) {
        return blockingByTemplate.computeIfAbsent(template, id -> {
            var found = new LinkedHashMap<>(all(id));
            found.replaceAll((field, rules) -> rules.stream()
                    .filter(rule -> rule.level() == Level.BLOCKING)
                    .toList());
            found.values().removeIf(List::isEmpty);
            return found;
        });
    }

    private Map<ItemId, List<Rule>> read(Template template) {
        List<ItemId> unread = template.fields().stream()
                .map(FieldDefinition::id)
                .filter(field -> !byField.containsKey(field))
                .toList();
        tree.forEach(Tree.Part.CHILDREN, unread, field -> byField.put(field, itemsFor(tree.require(field))));
        var found = new LinkedHashMap<ItemId, List<Rule>>();
        for (FieldDefinition field : template.fields()) {
            List<RuleItem> items = byField.getOrDefault(field.id(), List.of());
            if (!items.isEmpty()) {
                found.put(
                        field.id(),
                        items.stream()
                                .map(item -> Rule.of(item, template, field))
                                .toList());
            }
        }
        return found;
    }

    /** Imported lists also name Sitecore's validators, which are code that isn't here. */
    private List<RuleItem> itemsFor(StoredItem field) {
        Stream<ItemId> children =
                tree.children(field.id()).stream().sorted(Child.ORDER).map(Child::id);
        Stream<ItemId> listed =
                RuleIds.LISTS.stream().flatMap(list -> ItemId.parseList(templates.sharedValue(field, list)).stream());
        var seen = new HashSet<ItemId>();
        return Stream.concat(children, listed)
                .flatMap(id -> tree.item(id).stream())
                .filter(item -> templates.get(item.template()).is(RuleIds.TEMPLATE) && seen.add(item.id()))
                .map(item -> new RuleItem(item, tree.path(item), templates))
                .toList();
    }
}
