package org.pandocms.core.indexing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.ItemId;

/**
 * Says which items and fields each of an entry's passages comes from, and where those items lie. Rights are not in the index, since
 * they change without a publish. They are held against this when someone searches.
 */
public final class Gates {

    private static final int TOP = -1;
    private static final int FIELD = -2;

    /** What one user may read. */
    public interface Judge {

        boolean readsField(ItemId field);

        /** The second argument is what the item's parent passes down. */
        boolean reads(ItemId item, boolean inherited);

        boolean passesDown(ItemId item, boolean inherited);
    }

    private record Node(int number, int parent) {}

    private final Map<ItemId, Node> items = new HashMap<>();
    private final Map<ItemId, Node> fields = new HashMap<>();
    private final List<Map.Entry<ItemId, Node>> nodes = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();
    private final int own;

    Gates(List<ItemId> ancestry, List<Passage> passages) {
        own = place(ancestry);
        for (Passage passage : passages) {
            numbers.add(passage.items().size() + passage.fields().size());
            passage.items().forEach(item -> {
                Node known = items.get(item.id());
                numbers.add(known != null ? known.number() : place(item.ancestry()));
            });
            passage.fields().forEach(field -> numbers.add(node(fields, field, FIELD)));
        }
    }

    private int place(List<ItemId> ancestry) {
        int parent = TOP;
        for (int at = ancestry.size() - 1; at >= 0; at--) {
            parent = node(items, ancestry.get(at), parent);
        }
        return parent;
    }

    private int node(Map<ItemId, Node> known, ItemId id, int parent) {
        return known.computeIfAbsent(id, key -> {
                    var node = new Node(nodes.size(), parent);
                    nodes.add(Map.entry(id, node));
                    return node;
                })
                .number();
    }

    /** All but the entry's own item and its ancestors. */
    List<ItemId> others() {
        return nodes.stream().skip(own + 1L).map(Map.Entry::getKey).toList();
    }

    BytesRef bytes() {
        var out = ByteBuffer.allocate(8 + 20 * nodes.size() + 4 * numbers.size());
        out.putInt(nodes.size()).putInt(own);
        nodes.forEach(node -> out.putLong(node.getKey().high())
                .putLong(node.getKey().low())
                .putInt(node.getValue().parent()));
        numbers.forEach(out::putInt);
        return new BytesRef(out.array());
    }

    /** The numbers of the passages that are closed, or null if the whole entry is. */
    public static @Nullable BitSet closedPassages(BytesRef gates, Judge judge) {
        var in = ByteBuffer.wrap(gates.bytes, gates.offset, gates.length);
        var open = new boolean[in.getInt()];
        var openBelow = new boolean[open.length];
        int own = in.getInt();
        for (int node = 0; node < open.length; node++) {
            var id = new ItemId(in.getLong(), in.getLong());
            int parent = in.getInt();
            boolean inherited = parent >= 0 && openBelow[parent];
            open[node] = parent == FIELD ? judge.readsField(id) : judge.reads(id, inherited);
            openBelow[node] = parent != FIELD && judge.passesDown(id, inherited);
            if (node == own && !open[node]) {
                return null;
            }
        }
        var closed = new BitSet();
        for (int passage = 0; in.hasRemaining(); passage++) {
            for (int left = in.getInt(); left > 0; left--) {
                if (!open[in.getInt()]) {
                    closed.set(passage);
                }
            }
        }
        return closed;
    }
}
