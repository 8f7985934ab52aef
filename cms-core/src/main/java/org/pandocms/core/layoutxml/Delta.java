package org.pandocms.core.layoutxml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Applies the children of one element of a layout delta to the element that it stands for. */
public final class Delta {
    private static final Pattern ANCHOR = Pattern.compile("(\\w+)\\[@u?id=['\"]([^'\"]*)['\"]]");

    private final List<LayoutElement> siblings;
    private final Map<String, LayoutElement> byIdentity = new HashMap<>();
    private final Map<String, LayoutElement> unplaced = new LinkedHashMap<>();

    private Delta(LayoutElement target) {
        this.siblings = target.children;
        siblings.forEach(sibling -> byIdentity.putIfAbsent(sibling.identity(), sibling));
    }

    public static boolean isDelta(LayoutElement root) {
        return root.get("p:p").equals("1");
    }

    /** Applies layers from the lowest up. One that is no delta replaces all below it, and a broken one is left out. */
    public static LayoutElement merge(List<String> layers, Consumer<String> problems) {
        var merged = new LayoutElement("r");
        for (String xml : layers) {
            try {
                LayoutElement layer = LayoutElement.parse(xml);
                if (isDelta(layer)) {
                    apply(layer, merged);
                } else {
                    merged = layer;
                }
            } catch (XMLStreamException e) {
                problems.accept("A layer of the layout is not readable XML: "
                        + String.valueOf(e.getMessage()).replace('\n', ' '));
            }
        }
        return merged;
    }

    /** Changes the target in place. */
    public static void apply(LayoutElement delta, LayoutElement target) {
        delta.attributes.forEach((name, value) -> {
            if (name.startsWith("s:")) {
                target.attributes.put(name.substring(2), value);
            } else if (!name.startsWith("p:")) {
                target.attributes.putIfAbsent(name, value);
            }
        });
        var children = new Delta(target);
        for (LayoutElement entry : delta.children) {
            if (entry.name.equals("p:da")) {
                target.attributes.remove(entry.get("name"));
            } else if (!entry.name.startsWith("p:")) {
                children.change(entry);
            }
        }
        children.placeAll();
    }

    static boolean removes(LayoutElement entry) {
        return entry.children.stream().anyMatch(child -> child.name.equals("p:d"));
    }

    private void change(LayoutElement entry) {
        String identity = entry.identity();
        if (removes(entry)) {
            siblings.remove(byIdentity.remove(identity));
            unplaced.remove(identity);
            // Real layouts repeat uids, and then the next of them is meant from here on.
            siblings.stream()
                    .filter(sibling -> sibling.identity().equals(identity))
                    .findFirst()
                    .ifPresent(next -> byIdentity.put(identity, next));
        } else {
            apply(entry, byIdentity.computeIfAbsent(identity, key -> new LayoutElement(entry.name)));
            unplaced.put(identity, entry);
        }
    }

    /** In the delta's order, except that an anchor which comes later in the same delta is placed first. */
    private void placeAll() {
        while (!unplaced.isEmpty()) {
            var chain = new ArrayDeque<LayoutElement>();
            LayoutElement entry = unplaced.remove(unplaced.keySet().iterator().next());
            while (entry != null) {
                chain.push(entry);
                entry = unplaced.remove(anchorOf(entry));
            }
            chain.forEach(this::place);
        }
    }

    private void place(LayoutElement entry) {
        LayoutElement element = requireNonNull(byIdentity.get(entry.identity()));
        boolean before = entry.attributes.containsKey("p:before");
        if (position(entry).isEmpty() && siblings.contains(element)) {
            return;
        }
        siblings.remove(element);
        int anchor = siblings.indexOf(byIdentity.get(anchorOf(entry)));
        if (before && position(entry).equals("*")) {
            siblings.add(0, element);
        } else if (anchor < 0) {
            siblings.add(element);
        } else {
            siblings.add(before ? anchor : anchor + 1, element);
        }
    }

    private static String position(LayoutElement entry) {
        return entry.attributes.getOrDefault("p:before", entry.get("p:after")).strip();
    }

    private static String anchorOf(LayoutElement entry) {
        Matcher anchor = ANCHOR.matcher(position(entry));
        return anchor.matches() ? LayoutElement.identity(anchor.group(1), anchor.group(2)) : "";
    }
}
