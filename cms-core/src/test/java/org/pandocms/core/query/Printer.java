package org.pandocms.core.query;

import static java.util.stream.Collectors.joining;

/** Spells a syntax tree out in full, with every name escaped and every chain in parentheses. */
final class Printer {
    private Printer() {}

    static String print(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            String text = literal.value().text();
            String quote = text.contains("'") ? "\"" : "'";
            return literal.isNumber() ? text : quote + text + quote;
        }
        if (expression instanceof Expression.Union union) {
            return union.paths().stream().map(Printer::print).collect(joining(" | "));
        }
        if (expression instanceof Expression.Own own) {
            return print(own.property());
        }
        if (expression instanceof Expression.Along along) {
            return print(along.path()) + "/" + print(along.property());
        }
        if (expression instanceof Expression.Negation negation) {
            return "-" + print(negation.operand());
        }
        if (expression instanceof Expression.Call call) {
            return call.arguments().stream().map(Printer::print).collect(joining(", ", call.function() + "(", ")"));
        }
        var chain = (Expression.Chain) expression;
        return chain.links().stream()
                .map(link -> " " + link.operator().symbol() + " " + print(link.operand()))
                .collect(joining("", "(" + print(chain.first()), ")"));
    }

    private static String print(Path path) {
        String steps = path.steps().stream().map(Printer::print).collect(joining("/"));
        if (path.start() instanceof Path.Variable variable) {
            return "$" + variable.name() + "/" + steps;
        }
        if (path.start() instanceof Path.ById byId) {
            return byId.id().braced() + "/" + steps;
        }
        return path.start() instanceof Path.Root ? "/" + steps : steps;
    }

    private static String print(Step step) {
        String test = "*";
        if (step.test() instanceof Step.Named named) {
            test = "#" + named.key() + "#";
        } else if (step.test() instanceof Step.WithId withId) {
            test = withId.id().braced();
        }
        return step.axis().spelling() + "::" + test
                + step.predicates().stream()
                        .map(predicate -> "[" + print(predicate) + "]")
                        .collect(joining());
    }

    private static String print(Property property) {
        return property instanceof Property.Field field ? "@#" + field.nameOrId() + "#" : "@@" + property;
    }
}
