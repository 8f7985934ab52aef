package org.pandocms.core.versions;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pandocms.core.item.ItemId;

/** Compares two texts word by word. A tag or an id counts as one word. */
public final class TextDifference {
    /** The comparison takes time by the square of what differs. A longer stretch is shown as replaced whole. */
    private static final int MAX_WORDS = 4_000;

    private static final Pattern WORD = Pattern.compile(
            "(?s)<[^<>]{1,500}>|\\{" + ItemId.PATTERN + "}|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}]]+|\\s+|.");

    public enum Fate {
        SAME,
        REMOVED,
        ADDED
    }

    public record Part(Fate fate, String text) {}

    private final List<Part> parts = new ArrayList<>();

    private TextDifference() {}

    public static List<Part> between(String from, String to) {
        return new TextDifference().compare(wordsOf(from), wordsOf(to));
    }

    private List<Part> compare(List<String> from, List<String> to) {
        int shorter = Math.min(from.size(), to.size());
        int head = 0;
        while (head < shorter && from.get(head).equals(to.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && from.get(from.size() - 1 - tail).equals(to.get(to.size() - 1 - tail))) {
            tail++;
        }
        add(Fate.SAME, from.subList(0, head));
        compareMiddle(from.subList(head, from.size() - tail), to.subList(head, to.size() - tail));
        add(Fate.SAME, from.subList(from.size() - tail, from.size()));
        return List.copyOf(parts);
    }

    private void compareMiddle(List<String> from, List<String> to) {
        if (Math.max(from.size(), to.size()) > MAX_WORDS) {
            add(Fate.REMOVED, from);
            add(Fate.ADDED, to);
            return;
        }
        int done = 0;
        var added = new ArrayList<String>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(from, to, new MyersDiffWithLinearSpace<>()).getDeltas()) {
            int start = delta.getSource().getPosition();
            // Within one stretch, all that is removed comes before all that is added.
            if (start > done) {
                add(Fate.ADDED, added);
                added.clear();
                add(Fate.SAME, from.subList(done, start));
            }
            add(Fate.REMOVED, delta.getSource().getLines());
            added.addAll(delta.getTarget().getLines());
            done = start + delta.getSource().size();
        }
        add(Fate.ADDED, added);
        add(Fate.SAME, from.subList(done, from.size()));
    }

    private void add(Fate fate, List<String> words) {
        if (!words.isEmpty()) {
            boolean continues = !parts.isEmpty() && parts.get(parts.size() - 1).fate() == fate;
            String earlier = continues ? parts.remove(parts.size() - 1).text() : "";
            parts.add(new Part(fate, earlier + String.join("", words)));
        }
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(text).results().map(word -> word.group()).toList();
    }
}
