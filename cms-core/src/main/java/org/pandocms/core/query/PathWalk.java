package org.pandocms.core.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Follows one path, and gives its items one at a time, in tree order, each once.
 *
 * <p>Every node that a step reaches opens a cursor on the next step, and the cursor that is earliest in the tree moves
 * first. A forward step only reaches later nodes, so nothing found afterwards can come before a result. A reverse step
 * can go back, so its cursors wait for the next round, when all steps before it are done.
 */
final class PathWalk {
    /** @param settled whether the nodes are known to pass the step already */
    private record Cursor(int round, int step, Node node, Iterator<Node> rest, boolean settled) {}

    private final Nodes nodes;
    private final Predicates predicates;
    private final Budget budget;
    private final List<Step> steps;
    private final PriorityQueue<Cursor> cursors = new PriorityQueue<>(this::compare);
    private int lastStep = -1;
    private Node lastNode;

    /** @param steps at least one */
    PathWalk(Nodes nodes, Predicates predicates, Budget budget, Node start, List<Step> steps) {
        this.nodes = nodes;
        this.predicates = predicates;
        this.budget = budget;
        this.steps = steps;
        this.lastNode = start;
        open(0, 0, start);
    }

    Optional<Node> next() {
        while (!cursors.isEmpty()) {
            Cursor cursor = cursors.remove();
            Node node = cursor.node();
            offer(cursor.round(), cursor.step(), cursor.rest(), cursor.settled());
            // Cursors that meet at a node leave the queue together.
            boolean repeated = cursor.step() == lastStep && node.equals(lastNode);
            lastStep = cursor.step();
            lastNode = node;
            if (!repeated && (cursor.settled() || passes(node, steps.get(cursor.step())))) {
                if (cursor.step() == steps.size() - 1) {
                    return Optional.of(node);
                }
                open(cursor.round(), cursor.step() + 1, node);
            }
        }
        return Optional.empty();
    }

    private void open(int round, int index, Node from) {
        Step step = steps.get(index);
        Iterator<Node> candidates = nodes.candidates(from, step);
        if (step.axis().isReverse()) {
            List<Node> found = settle(step, candidates);
            Collections.reverse(found);
            offer(round + 1, index, found.iterator(), true);
        } else {
            offer(
                    round,
                    index,
                    step.positional() ? settle(step, candidates).iterator() : candidates,
                    step.positional());
        }
    }

    private void offer(int round, int step, Iterator<Node> rest, boolean settled) {
        if (rest.hasNext()) {
            budget.spend(1);
            cursors.add(new Cursor(round, step, rest.next(), rest, settled));
        }
    }

    private boolean passes(Node node, Step step) {
        // None of these predicates asks for the position or the count.
        return nodes.passes(node, step.test())
                && step.predicates().stream().allMatch(predicate -> predicates.holds(predicate, node, 0, 0));
    }

    /** Applies the step to the whole axis at once. Each predicate counts what those before it have left. */
    private List<Node> settle(Step step, Iterator<Node> candidates) {
        double needed = needed(step);
        List<Node> found = new ArrayList<>();
        while (found.size() < needed && candidates.hasNext()) {
            budget.spend(1);
            Node node = candidates.next();
            if (nodes.passes(node, step.test())) {
                found.add(node);
            }
        }
        for (Expression predicate : step.predicates()) {
            var kept = new ArrayList<Node>();
            for (int i = 0; i < found.size(); i++) {
                if (predicates.holds(predicate, found.get(i), i + 1, found.size())) {
                    kept.add(found.get(i));
                }
            }
            found = kept;
        }
        return found;
    }

    /** Spares {@code following::*[1]} a look at every sibling. */
    private static double needed(Step step) {
        return !step.predicates().isEmpty()
                        && step.predicates().get(0) instanceof Expression.Literal literal
                        && literal.isNumber()
                ? literal.value().number()
                : Double.POSITIVE_INFINITY;
    }

    private int compare(Cursor one, Cursor other) {
        if (one.round() != other.round()) {
            return Integer.compare(one.round(), other.round());
        }
        int order = nodes.compare(one.node(), other.node());
        return order != 0 ? order : Integer.compare(one.step(), other.step());
    }
}
