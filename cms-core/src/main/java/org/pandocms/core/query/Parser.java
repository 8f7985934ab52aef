package org.pandocms.core.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pandocms.core.item.ItemId;

/**
 * Reads a query by recursive descent. Only nesting recurses, and that is limited.
 *
 * <pre>
 * query      = prefix path { "|" prefix path }
 * path       = "/" | ( [ "/" ] ( variable | id ) predicates | [ "/" | "//" ] step ) { ( "/" | "//" ) step }
 * step       = ( "." | ".." | [ axis "::" ] ( "*" | id | name ) ) predicates
 * predicates = { "[" expression "]" }
 * expression = operand { operator operand }
 * operand    = "-" operand | "(" expression ")" | literal | call | [ path "/" ] property | path { "|" path }
 * </pre>
 */
final class Parser {
    static final int MAX_LENGTH = 4_000;
    static final int MAX_NESTING = 32;

    private static final String A_STEP = "a name, an id, *, . or ..";

    private final Scanner in;
    private int nesting;

    private Parser(String text) {
        this.in = new Scanner(text);
    }

    static Expression.Union parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new QueryRefusal.TooLong(text.length(), MAX_LENGTH).exception();
        }
        return new Parser(text).query();
    }

    private Expression.Union query() {
        var paths = new ArrayList<Path>();
        do {
            // SXA repeats the prefix after each bar.
            in.take("query:");
            in.take("fast:");
            paths.add(path("a path"));
        } while (in.take("|"));
        if (!in.atEnd()) {
            throw in.expected("/, [, | or the end");
        }
        return new Expression.Union(paths);
    }

    private Path path(String expected) {
        var steps = new ArrayList<Step>();
        boolean absolute = in.sees("/");
        if (!in.sees("//")) {
            in.take("/");
            Optional<Path.Start> anchor = anchor();
            if (anchor.isPresent()) {
                List<Expression> predicates = predicates();
                if (!predicates.isEmpty()) {
                    steps.add(new Step(Axis.SELF, new Step.Any(), predicates));
                }
                return continued(anchor.get(), steps);
            }
            Optional<Step> first = step();
            if (first.isEmpty()) {
                if (!absolute) {
                    throw in.expected(expected);
                }
                return new Path(new Path.Root(), steps);
            }
            steps.add(first.get());
        }
        return continued(absolute ? new Path.Root() : new Path.Context(), steps);
    }

    private Optional<Path.Start> anchor() {
        if (!in.take("$")) {
            return id().map(Path.ById::new);
        }
        String name = in.word();
        if (name.isEmpty()) {
            throw in.expected("the name of a variable");
        }
        return Optional.of(new Path.Variable(name));
    }

    /** Reads the remaining steps, and leaves a closing {@code /@Field} to the caller. */
    private Path continued(Path.Start start, List<Step> steps) {
        while (in.sees("/")) {
            int slash = in.position();
            if (in.take("//")) {
                steps.add(Step.ANY_DEPTH);
            } else if (in.take("/") && inPredicate() && in.sees("@")) {
                in.backTo(slash);
                break;
            }
            steps.add(step().orElseThrow(() -> in.expected(A_STEP)));
        }
        return new Path(start, steps);
    }

    private Optional<Step> step() {
        if (in.take("..")) {
            return Optional.of(new Step(Axis.PARENT, new Step.Any(), predicates()));
        }
        if (in.take(".")) {
            return Optional.of(new Step(Axis.SELF, new Step.Any(), predicates()));
        }
        Optional<Axis> axis = axis();
        Optional<Step.Test> test = test();
        if (axis.isPresent() && test.isEmpty()) {
            throw in.expected("a name, an id or *");
        }
        return test.map(found -> new Step(axis.orElse(Axis.CHILD), found, predicates()));
    }

    private Optional<Axis> axis() {
        int start = in.position();
        String word = in.word();
        if (!in.take("::")) {
            in.backTo(start);
            return Optional.empty();
        }
        return Optional.of(Axis.named(word).orElseThrow(() -> in.expected("an axis such as ancestor", start)));
    }

    private Optional<Step.Test> test() {
        if (in.take("*")) {
            return Optional.of(new Step.Any());
        }
        return id().<Step.Test>map(Step.WithId::new).or(() -> name().map(Step.Named::new));
    }

    private Optional<ItemId> id() {
        int start = in.position();
        return in.between("{", "}").map(text -> ItemId.parse(text).orElseThrow(() -> in.expected("an id", start)));
    }

    private Optional<String> name() {
        int start = in.position();
        Optional<String> escaped = in.between("#", "#");
        if (escaped.filter(String::isEmpty).isPresent()) {
            throw in.expected("a name between # and #", start);
        }
        return escaped.or(() -> Optional.of(in.name(inPredicate())).filter(name -> !name.isEmpty()));
    }

    private List<Expression> predicates() {
        var predicates = new ArrayList<Expression>();
        while (in.take("[")) {
            predicates.add(expression());
            in.require("]", "an operator or ]");
        }
        return predicates;
    }

    private Expression expression() {
        return nested(() -> chain(0));
    }

    private Expression chain(int precedence) {
        if (precedence > Operator.HIGHEST_PRECEDENCE) {
            return operand();
        }
        Expression first = chain(precedence + 1);
        var links = new ArrayList<Expression.Link>();
        for (var next = operator(precedence); next.isPresent(); next = operator(precedence)) {
            links.add(new Expression.Link(next.get(), chain(precedence + 1)));
        }
        return links.isEmpty() ? first : new Expression.Chain(first, links);
    }

    private Optional<Operator> operator(int precedence) {
        return Stream.of(Operator.values())
                .filter(operator -> operator.precedence() == precedence && in.take(operator))
                .findFirst();
    }

    private Expression operand() {
        if (in.take("-")) {
            return new Expression.Negation(nested(this::operand));
        }
        if (in.take("(")) {
            Expression inner = expression();
            in.require(")", "an operator or )");
            return inner;
        }
        if (in.sees("@")) {
            return new Expression.Own(property());
        }
        return literal().<Expression>map(Expression.Literal::new).or(this::call).orElseGet(this::paths);
    }

    private Optional<Value> literal() {
        return in.between("'", "'")
                .or(() -> in.between("\"", "\""))
                .<Value>map(Value.Text::new)
                .or(() -> in.number().map(Value.Decimal::new));
    }

    private Optional<Expression> call() {
        int start = in.position();
        String name = in.name(true);
        Optional<Builtin> known = Builtin.named(name);
        if (!name.isEmpty() && in.take("(")) {
            Builtin function = known.orElseThrow(() -> in.expected("a function such as contains", start));
            return Optional.of(new Expression.Call(function, arguments(function)));
        }
        Optional<Expression> constant = known.filter(function -> function == Builtin.TRUE || function == Builtin.FALSE)
                .map(function -> new Expression.Call(function, List.of()));
        if (constant.isEmpty()) {
            in.backTo(start);
        }
        return constant;
    }

    private List<Expression> arguments(Builtin function) {
        var arguments = new ArrayList<Expression>();
        while (arguments.size() < function.arity()) {
            if (!arguments.isEmpty()) {
                in.require(",", "a comma and a second argument");
            }
            arguments.add(expression());
        }
        in.require(")", "a closing )");
        return arguments;
    }

    private Expression paths() {
        var paths = new ArrayList<>(List.of(path("a value, a field or a path")));
        if (in.take("/")) {
            return new Expression.Along(paths.get(0), property());
        }
        while (in.take("|")) {
            paths.add(path("a path"));
        }
        return new Expression.Union(paths);
    }

    private Property property() {
        if (in.take("@@")) {
            int start = in.position();
            return Property.Attribute.named(in.word())
                    .orElseThrow(() -> in.expected("an attribute such as name or templateid", start));
        }
        in.require("@", "a field");
        return new Property.Field(
                id().map(ItemId::braced).or(this::name).orElseThrow(() -> in.expected("the name of a field")));
    }

    private Expression nested(Supplier<Expression> part) {
        if (++nesting > MAX_NESTING) {
            throw new QueryRefusal.TooDeep(in.position() + 1, MAX_NESTING).exception();
        }
        Expression expression = part.get();
        nesting--;
        return expression;
    }

    private boolean inPredicate() {
        return nesting > 0;
    }
}
