package org.pandocms.core.query;

import java.util.AbstractList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.pandocms.core.reading.Item;

/**
 * Works out predicates. An expression comes to a list of values, because a path has one for each of its items; all
 * else has exactly one. A comparison holds if it does for any pair.
 */
final class Predicates {
    private record Focus(Node node, int position, int count) {}

    private static final Value.Text NOTHING = new Value.Text("");

    private final Budget budget;
    private final BiFunction<List<Path>, Node, List<Item>> select;

    Predicates(Budget budget, BiFunction<List<Path>, Node, List<Item>> select) {
        this.budget = budget;
        this.select = select;
    }

    /** @param position from 1, among {@code count} nodes */
    boolean holds(Expression predicate, Node node, int position, int count) {
        List<Value> values = values(predicate, new Focus(node, position, count));
        return predicate.isNumber() ? number(values) == position : truth(values);
    }

    private List<Value> values(Expression expression, Focus focus) {
        budget.spend(1);
        if (expression instanceof Expression.Literal literal) {
            return List.of(literal.value());
        }
        if (expression instanceof Expression.Own own) {
            return List.of(new Value.Text(own.property().of(focus.node().item())));
        }
        if (expression instanceof Expression.Along along) {
            return read(List.of(along.path()), along.property(), focus);
        }
        if (expression instanceof Expression.Union union) {
            return read(union.paths(), Property.Attribute.ID, focus);
        }
        if (expression instanceof Expression.Negation negation) {
            return List.of(new Value.Decimal(-number(values(negation.operand(), focus))));
        }
        if (expression instanceof Expression.Call call) {
            return List.of(call(call, focus));
        }
        return chain((Expression.Chain) expression, focus);
    }

    private List<Value> read(List<Path> paths, Property property, Focus focus) {
        List<Item> items = select.apply(paths, focus.node());
        budget.spend(items.size());
        // Read when asked for: to know that a path has items, one is enough.
        return new AbstractList<>() {
            @Override
            public Value get(int index) {
                return new Value.Text(property.of(items.get(index)));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    private Value call(Expression.Call call, Focus focus) {
        return switch (call.function()) {
            case POSITION -> new Value.Decimal(focus.position());
            case LAST -> new Value.Decimal(focus.count());
            case TRUE -> new Value.Truth(true);
            case FALSE -> new Value.Truth(false);
            case NOT -> new Value.Truth(!truth(values(call.arguments().get(0), focus)));
            case CONTAINS -> search(call, focus, Value.Text::contains);
            case STARTSWITH -> search(call, focus, (text, part) -> text.text().startsWith(part.text()));
            case ENDSWITH -> search(call, focus, (text, part) -> text.text().endsWith(part.text()));
        };
    }

    private Value search(Expression.Call call, Focus focus, BiPredicate<Value.Text, Value.Text> found) {
        return anyPair(
                values(call.arguments().get(0), focus), values(call.arguments().get(1), focus), (one, other) -> {
                    var text = new Value.Text(one.text());
                    var part = new Value.Text(other.text());
                    // At worst a search compares the part at every place in the text.
                    budget.spendOnText(
                            (long) text.text().length() * (part.text().length() / 8));
                    return found.test(text, part);
                });
    }

    private List<Value> chain(Expression.Chain chain, Focus focus) {
        List<Value> left = values(chain.first(), focus);
        for (Expression.Link link : chain.links()) {
            Operator operator = link.operator();
            if (operator.isLogical() && truth(left) == (operator == Operator.OR)) {
                return List.of(new Value.Truth(operator == Operator.OR));
            }
            left = List.of(apply(operator, left, values(link.operand(), focus)));
        }
        return left;
    }

    private Value apply(Operator operator, List<Value> left, List<Value> right) {
        if (operator.isLogical()) {
            return new Value.Truth(truth(right));
        }
        if (operator.isArithmetic()) {
            return new Value.Decimal(operator.calculate(number(left), number(right)));
        }
        if (first(left) instanceof Value.Truth || first(right) instanceof Value.Truth) {
            return new Value.Truth(operator.compare(new Value.Truth(truth(left)), new Value.Truth(truth(right))));
        }
        return anyPair(left, right, operator::compare);
    }

    private Value anyPair(List<Value> left, List<Value> right, BiPredicate<Value, Value> holds) {
        for (Value one : left) {
            for (Value other : right) {
                budget.spend(1);
                budget.spendOnText((long) one.text().length() + other.text().length());
                if (holds.test(one, other)) {
                    return new Value.Truth(true);
                }
            }
        }
        return new Value.Truth(false);
    }

    private static boolean truth(List<Value> values) {
        for (Value value : values) {
            if (value.truth()) {
                return true;
            }
        }
        return false;
    }

    private static double number(List<Value> values) {
        return first(values).number();
    }

    private static Value first(List<Value> values) {
        return values.isEmpty() ? NOTHING : values.get(0);
    }
}
