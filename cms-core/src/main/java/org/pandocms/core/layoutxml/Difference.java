package org.pandocms.core.layoutxml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the delta that turns one layout into another. It is the inverse of {@link Delta}. */
public final class Difference {
    private static final List<String> POSITIONS = List.of("p:before", "p:after");

    private Difference() {}

    /**
     * Empty if no delta can say it, as when elements that differ have no id to tell them apart.
     *
     * @param former the delta that this one replaces. Its anchors are kept where they still give the wanted order,
     *     since they say where components go when the layers below change
     */
    public static Optional<LayoutElement> between(LayoutElement lower, LayoutElement wanted, LayoutElement former) {
        LayoutElement delta = entry(lower, wanted, former, Map.of("p:p", "1"));
        LayoutElement result = lower.copy();
        Delta.apply(delta, result);
        return result.isLike(wanted) && hasPlainNames(wanted) ? Optional.of(delta) : Optional.empty();
    }

    private static boolean hasPlainNames(LayoutElement element) {
        return element.attributes.keySet().stream().noneMatch(name -> name.contains(":"))
                && element.children.stream().allMatch(Difference::hasPlainNames);
    }

    /** The plain attributes say which element is meant, and where it goes. */
    private static LayoutElement entry(
            LayoutElement lower, LayoutElement wanted, LayoutElement former, Map<String, String> plain) {
        var entry = new LayoutElement(wanted.name);
        entry.attributes.putAll(plain);
        wanted.attributes.forEach((name, value) -> {
            if (!value.equals(lower.attributes.getOrDefault(name, plain.get(name)))) {
                entry.attributes.put("s:" + name, value);
            }
        });
        for (String name : lower.attributes.keySet()) {
            if (!wanted.attributes.containsKey(name)) {
                var removal = new LayoutElement("p:da");
                removal.attributes.put("name", name);
                entry.children.add(removal);
            }
        }
        entry.children.addAll(children(lower, wanted, former));
        return entry;
    }

    private static List<LayoutElement> children(LayoutElement lower, LayoutElement wanted, LayoutElement former) {
        Map<String, LayoutElement> kept = byIdentity(wanted);
        Map<String, LayoutElement> before = byIdentity(former);
        var below = new LinkedHashMap<String, LayoutElement>();
        var entries = new ArrayList<LayoutElement>();
        // A removal takes the first element with its identity, which matters where a layout repeats one.
        var surplus = new HashMap<String, Integer>();
        lower.children.forEach(child -> surplus.merge(child.identity(), 1, Integer::sum));
        wanted.children.forEach(child -> surplus.merge(child.identity(), -1, Integer::sum));
        for (LayoutElement child : lower.children) {
            if (surplus.merge(child.identity(), -1, Integer::sum) >= 0) {
                LayoutElement removal = bare(child);
                removal.children.add(new LayoutElement("p:d"));
                entries.add(removal);
            } else {
                below.putIfAbsent(child.identity(), child);
            }
        }
        // What is absent here may be present in another language's lower layers, and must stay removed there.
        before.forEach((identity, entry) -> {
            if (Delta.removes(entry) && !surplus.containsKey(identity)) {
                entries.add(entry);
            }
        });
        for (LayoutElement placed : placements(below, kept, before)) {
            String identity = placed.identity();
            var none = new LayoutElement(placed.name);
            LayoutElement entry = entry(
                    below.getOrDefault(identity, none),
                    requireNonNull(kept.get(identity)),
                    before.getOrDefault(identity, none),
                    placed.attributes);
            if (!below.containsKey(identity) || !entry.isLike(bare(placed))) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** A bare entry for each wanted child, with a position where it needs one. */
    private static List<LayoutElement> placements(
            Map<String, LayoutElement> below, Map<String, LayoutElement> wanted, Map<String, LayoutElement> former) {
        Map<String, LayoutElement> fewest = Anchors.fewest(List.copyOf(below.keySet()), wanted.values());
        var familiar = new LinkedHashMap<String, LayoutElement>();
        former.forEach((identity, entry) -> {
            if (wanted.containsKey(identity) && !Delta.removes(entry)) {
                LayoutElement placed = bare(wanted.get(identity));
                POSITIONS.stream()
                        .filter(entry.attributes::containsKey)
                        .forEach(side -> placed.attributes.put(side, entry.get(side)));
                familiar.put(identity, placed);
            }
        });
        fewest.forEach((identity, placed) ->
                familiar.putIfAbsent(identity, below.containsKey(identity) ? bare(placed) : placed));

        var trial = new LayoutElement("trial");
        below.forEach((identity, child) -> {
            if (wanted.containsKey(identity)) {
                trial.children.add(bare(child));
            }
        });
        var delta = new LayoutElement("trial");
        delta.children.addAll(familiar.values());
        Delta.apply(delta, trial);
        boolean fits = List.copyOf(byIdentity(trial).keySet()).equals(List.copyOf(wanted.keySet()));
        return List.copyOf((fits ? familiar : fewest).values());
    }

    /** An entry that only names the element. */
    static LayoutElement bare(LayoutElement element) {
        var entry = new LayoutElement(element.name);
        String key = element.identifier();
        if (element.attributes.containsKey(key)) {
            entry.attributes.put(key, element.get(key));
        }
        return entry;
    }

    private static Map<String, LayoutElement> byIdentity(LayoutElement parent) {
        var children = new LinkedHashMap<String, LayoutElement>();
        parent.children.forEach(child -> children.putIfAbsent(child.identity(), child));
        return children;
    }
}
