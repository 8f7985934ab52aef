package org.pandocms.core.query;

import java.util.List;

/** The syntax tree of a predicate. */
sealed interface Expression {
    /** A predicate that is a number stands for a position. */
    default boolean isNumber() {
        return false;
    }

    /** Whether it calls {@code position} or {@code last}. The predicates of a path inside it count their own items. */
    default boolean usesPosition() {
        return false;
    }

    record Literal(Value value) implements Expression {
        @Override
        public boolean isNumber() {
            return value instanceof Value.Decimal;
        }
    }

    /** Paths joined by {@code |}. A whole query is one of these. */
    record Union(List<Path> paths) implements Expression {
        public Union {
            paths = List.copyOf(paths);
        }
    }

    /** A field or attribute of the item in hand. */
    record Own(Property property) implements Expression {}

    /** A field or attribute of the items on a path, as in {@code ../@Title}. */
    record Along(Path path, Property property) implements Expression {}

    record Negation(Expression operand) implements Expression {
        @Override
        public boolean isNumber() {
            return true;
        }

        @Override
        public boolean usesPosition() {
            return operand.usesPosition();
        }
    }

    record Call(Builtin function, List<Expression> arguments) implements Expression {
        public Call {
            arguments = List.copyOf(arguments);
        }

        @Override
        public boolean isNumber() {
            return function == Builtin.POSITION || function == Builtin.LAST;
        }

        @Override
        public boolean usesPosition() {
            return isNumber() || arguments.stream().anyMatch(Expression::usesPosition);
        }
    }

    /** Operators of one precedence, from left to right. A list and not a tree, so that length costs no stack. */
    record Chain(Expression first, List<Link> links) implements Expression {
        public Chain {
            links = List.copyOf(links);
        }

        @Override
        public boolean isNumber() {
            return links.get(0).operator().isArithmetic();
        }

        @Override
        public boolean usesPosition() {
            return first.usesPosition()
                    || links.stream().anyMatch(link -> link.operand().usesPosition());
        }
    }

    record Link(Operator operator, Expression operand) {}
}
