package org.pandocms.core.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;

/** The tree as one run sees it: its axes and its order. An item has one node, and its children are listed once. */
final class Nodes {
    private final ContentReader reader;
    private final Budget budget;
    private final Map<ItemId, Node> known = new HashMap<>();
    private final Node aboveRoot = new Node(ItemId.NONE, null, null);

    Nodes(ContentReader reader, Budget budget) {
        this.reader = reader;
        this.budget = budget;
    }

    /** Its only child is the root, which lets the first step of a path match the root itself. */
    Node aboveRoot() {
        return aboveRoot;
    }

    Optional<Node> byId(ItemId id) {
        Node node = known.get(id);
        if (node != null) {
            return Optional.of(node).filter(Node::isReadable);
        }
        budget.spend(Budget.LOOKUP);
        return reader.item(id).map(this::of);
    }

    Node of(Item item) {
        List<ItemId> ancestry = item.ancestry();
        budget.spend(ancestry.size());
        Node node = aboveRoot;
        for (int i = ancestry.size() - 1; i > 0; i--) {
            Node parent = node;
            node = known.computeIfAbsent(
                    ancestry.get(i), id -> new Node(id, parent, reader.item(id).orElse(null)));
        }
        return below(node, item);
    }

    /** The readable nodes on a step's axis, nearest first. Some that fail the step's test may be left out. */
    Iterator<Node> candidates(Node from, Step step) {
        return switch (step.axis()) {
            case SELF -> List.of(from).iterator();
            case CHILD -> children(from, step.test()).iterator();
            case DESCENDANT -> subtrees(children(from));
            case DESCENDANT_OR_SELF -> subtrees(List.of(from));
            case PARENT -> readable(Stream.ofNullable(from.parent));
            case ANCESTOR -> readable(upFrom(from).skip(1));
            case ANCESTOR_OR_SELF -> readable(upFrom(from));
            case FOLLOWING_SIBLING -> {
                List<Node> siblings = siblings(from);
                yield siblings.isEmpty() ? Collections.emptyIterator() : siblings.listIterator(from.rank + 1);
            }
            case PRECEDING_SIBLING -> {
                List<Node> siblings = siblings(from);
                yield IntStream.rangeClosed(1, siblings.isEmpty() ? 0 : from.rank)
                        .mapToObj(distance -> siblings.get(from.rank - distance))
                        .iterator();
            }
        };
    }

    boolean passes(Node node, Step.Test test) {
        if (test instanceof Step.Named named) {
            return Names.key(node.item().name()).equals(named.key());
        }
        return !(test instanceof Step.WithId withId) || byId(withId.id()).equals(Optional.of(node));
    }

    /** Tree order. Children are listed only where two branches part. */
    int compare(Node one, Node other) {
        Node left = one;
        Node right = other;
        while (left.depth > right.depth) {
            left = requireNonNull(left.parent);
        }
        while (right.depth > left.depth) {
            right = requireNonNull(right.parent);
        }
        if (left.equals(right)) {
            return Integer.compare(one.depth, other.depth);
        }
        while (!Objects.equals(left.parent, right.parent)) {
            left = requireNonNull(left.parent);
            right = requireNonNull(right.parent);
        }
        int order = Integer.compare(rank(left), rank(right));
        return order != 0 ? order : left.id.compareTo(right.id);
    }

    private int rank(Node node) {
        children(requireNonNull(node.parent));
        return node.rank;
    }

    /** Includes the node. Empty if the user may not read the parent, as {@code ../*} would be. */
    private List<Node> siblings(Node node) {
        Node parent = requireNonNull(node.parent);
        return parent.isReadable() && rank(node) != Node.UNLISTED ? children(parent) : List.of();
    }

    private List<Node> children(Node parent, Step.Test test) {
        if (test instanceof Step.WithId withId) {
            return byId(withId.id()).filter(child -> parent.equals(child.parent)).stream()
                    .toList();
        }
        if (test instanceof Step.Named named && !parent.equals(aboveRoot)) {
            budget.spend(Budget.LOOKUP);
            return reader.definitions().tree().childrenNamed(parent.id, named.key()).stream()
                    .flatMap(child -> reader.item(child.id()).stream())
                    .map(child -> below(parent, child))
                    .sorted(this::compare)
                    .toList();
        }
        return children(parent);
    }

    private List<Node> children(Node parent) {
        if (parent.children == null) {
            List<Item> items = parent.equals(aboveRoot)
                    ? reader.item(SystemIds.ROOT).stream().toList()
                    : reader.children(parent.id, 0, Integer.MAX_VALUE).items();
            budget.spend(1L + items.size());
            var children = new ArrayList<Node>(items.size());
            for (Item item : items) {
                Node child = below(parent, item);
                child.rank = children.size();
                children.add(child);
            }
            parent.children = children;
        }
        return parent.children;
    }

    private Node below(Node parent, Item item) {
        return known.computeIfAbsent(item.id(), id -> new Node(id, parent, item));
    }

    private static Stream<Node> upFrom(Node node) {
        return Stream.iterate(node, next -> next.parent != null, next -> requireNonNull(next.parent));
    }

    private static Iterator<Node> readable(Stream<Node> nodes) {
        return nodes.filter(Node::isReadable).iterator();
    }

    /** Keeps its own stack, so that the depth of the tree costs none of the thread's. */
    private Iterator<Node> subtrees(List<Node> tops) {
        var levels = new ArrayDeque<Iterator<Node>>();
        levels.push(tops.iterator());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                while (!levels.isEmpty() && !levels.element().hasNext()) {
                    levels.pop();
                }
                return !levels.isEmpty();
            }

            @Override
            public Node next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Node node = levels.element().next();
                levels.push(children(node).iterator());
                return node;
            }
        };
    }
}
