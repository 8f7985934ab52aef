package org.pandocms.core.layoutxml;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Chooses the positions of a delta's entries, so that as few elements move as can. */
final class Anchors {
    private Anchors() {}

    /** An entry for each wanted element, by identity and in order. Those that are new or move have a position. */
    static Map<String, LayoutElement> fewest(List<String> lower, Collection<LayoutElement> wanted) {
        List<LayoutElement> elements = wanted.stream().map(Difference::bare).toList();
        var ranks = new HashMap<String, Integer>();
        lower.forEach(identity -> ranks.put(identity, ranks.size()));
        int[] from = elements.stream()
                .mapToInt(element -> ranks.getOrDefault(element.identity(), -1))
                .toArray();
        Set<Integer> staying = longestRise(from);
        // An entry without a position is added last. Sitecore writes devices and the parts of rules so.
        int appended = elements.size();
        while (appended > 0
                && from[appended - 1] < 0
                && !elements.get(appended - 1).name.equals("r")) {
            appended--;
        }
        var entries = new LinkedHashMap<String, LayoutElement>();
        for (int i = 0; i < elements.size(); i++) {
            LayoutElement entry = elements.get(i).copy();
            if (i < appended && !staying.contains(i)) {
                if (i == elements.size() - 1) {
                    entry.attributes.put("p:after", "*[1=2]");
                } else if (i == 0) {
                    entry.attributes.put("p:before", "*");
                } else {
                    entry.attributes.put("p:after", anchor(elements.get(i - 1)));
                }
            }
            entries.put(entry.identity(), entry);
        }
        return entries;
    }

    private static String anchor(LayoutElement element) {
        String key = element.identifier();
        return element.name + "[@" + key + "='" + element.get(key) + "']";
    }

    /** The indexes of a longest rising subsequence. Negative values take no part. */
    private static Set<Integer> longestRise(int[] values) {
        var ends = new TreeMap<Integer, Integer>();
        int[] previous = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i] >= 0) {
                Map.Entry<Integer, Integer> lower = ends.lowerEntry(values[i]);
                previous[i] = lower == null ? -1 : lower.getValue();
                Optional.ofNullable(ends.higherKey(values[i])).ifPresent(ends::remove);
                ends.put(values[i], i);
            }
        }
        var rise = new HashSet<Integer>();
        for (int i = ends.isEmpty() ? -1 : ends.lastEntry().getValue(); i >= 0; i = previous[i]) {
            rise.add(i);
        }
        return rise;
    }
}
