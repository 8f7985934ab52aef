package org.pandocms.core.query;

import java.util.stream.Stream;

/** The binary operators. A symbol is listed before any shorter one that it starts with. */
enum Operator {
    OR("or", 0),
    AND("and", 1),
    EQUAL("=", 2),
    UNEQUAL("!=", 2),
    AT_MOST("<=", 3),
    LESS("<", 3),
    AT_LEAST(">=", 3),
    GREATER(">", 3),
    PLUS("+", 4),
    MINUS("-", 4),
    TIMES("*", 5),
    DIV("div", 5),
    MOD("mod", 5);

    static final int HIGHEST_PRECEDENCE = 5;

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    static boolean isSymbol(String word) {
        return Stream.of(values()).anyMatch(operator -> operator.symbol.equalsIgnoreCase(word));
    }

    String symbol() {
        return symbol;
    }

    int precedence() {
        return precedence;
    }

    boolean isArithmetic() {
        return precedence >= PLUS.precedence;
    }

    boolean isLogical() {
        return this == OR || this == AND;
    }

    double calculate(double left, double right) {
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIV -> left / right;
            case MOD -> left % right;
            default -> throw new IllegalStateException(this + " does not calculate");
        };
    }

    boolean compare(Value left, Value right) {
        if (left instanceof Value.Text one && right instanceof Value.Text other) {
            if (this == EQUAL || this == UNEQUAL) {
                return one.sameAs(other) == (this == EQUAL);
            }
            // Raw dates are no numbers, and sort as text. An unset one is neither earlier nor later.
            boolean bothSet = !one.text().isEmpty() && !other.text().isEmpty();
            if (bothSet && (Double.isNaN(one.number()) || Double.isNaN(other.number()))) {
                return compare(one.text().compareTo(other.text()), 0);
            }
        }
        return compare(left.number(), right.number());
    }

    private boolean compare(double left, double right) {
        return switch (this) {
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
            case AT_MOST -> left <= right;
            case LESS -> left < right;
            case AT_LEAST -> left >= right;
            case GREATER -> left > right;
            default -> throw new IllegalStateException(this + " does not compare");
        };
    }
}
