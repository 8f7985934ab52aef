package org.pandocms.core.modules;

import static java.util.Objects.requireNonNull;

import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.Tree;
import org.pandocms.core.store.Snapshot;

/** Says which include an item belongs to: the first that takes it. */
public final class Coverage {
    /** An include's hold on an item. */
    public record Claim(Include include, Allowed allowed) {}

    private final List<Include> includes;
    private final Map<List<String>, List<Integer>> byRoot = new HashMap<>();
    private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();

    public Coverage(List<Include> includes) {
        this.includes = List.copyOf(includes);
        for (int i = 0; i < includes.size(); i++) {
            byRoot.computeIfAbsent(Rule.stepsOf(includes.get(i).root()), root -> new ArrayList<>())
                    .add(i);
        }
    }

    public Optional<Claim> of(ItemPath path, ItemId template) {
        List<String> steps = Rule.stepsOf(path);
        var candidates = new TreeSet<Integer>();
        for (int depth = 0; depth <= Math.min(steps.size(), Tree.MAX_DEPTH); depth++) {
            candidates.addAll(byRoot.getOrDefault(steps.subList(0, depth), List.of()));
        }
        for (int index : candidates) {
            Allowed allowed = allowedBy(includes.get(index), steps, template);
            if (allowed != Allowed.NOTHING) {
                return Optional.of(new Claim(includes.get(index), allowed));
            }
        }
        return Optional.empty();
    }

    private Allowed allowedBy(Include include, List<String> steps, ItemId template) {
        for (Rule rule : include.rules()) {
            if (rule.reaches(steps)
                    && (rule.template().isEmpty() || rule.template().equals(template.toString()))
                    && (rule.pattern().isEmpty()
                            || steps.stream()
                                    .anyMatch(name -> patterns.computeIfAbsent(rule.pattern(), Patterns::of)
                                            .matcher(name)
                                            .find()))) {
                return rule.allowed();
            }
        }
        return Allowed.NOTHING;
    }

    /** Tells of each item that belongs to the include, parents first. It doesn't go down where the include takes nothing. */
    public void walk(Include include, Snapshot tree, BiConsumer<StoredItem, Claim> visitor) {
        List<StoredItem> level = tree.find(include.root()).stream().toList();
        Map<ItemId, ItemPath> above = Map.of();
        while (!level.isEmpty()) {
            var open = new LinkedHashMap<ItemId, ItemPath>();
            for (StoredItem item : level) {
                ItemPath path = above.isEmpty()
                        ? include.root()
                        : requireNonNull(above.get(item.parent())).child(item.name());
                Optional<Claim> claim = of(path, item.template())
                        .filter(found -> found.include().equals(include));
                claim.ifPresent(found -> visitor.accept(item, found));
                if (claim.isPresent() || leadsOn(include, Rule.stepsOf(path), item.template())) {
                    open.put(item.id(), path);
                }
            }
            level = tree.inBulk().itemsBelow(List.copyOf(open.keySet()));
            above = open;
        }
    }

    /** For an item that the include doesn't own, since an earlier one does, or since it is left out. */
    private boolean leadsOn(Include include, List<String> steps, ItemId template) {
        return allowedBy(include, steps, template) != Allowed.NOTHING
                || include.rules().stream().anyMatch(rule -> rule.liesBelow(steps));
    }
}
