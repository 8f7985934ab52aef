package org.pandocms.core.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.query.Property.Attribute;
import org.pandocms.core.query.Property.Field;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``;                    1;  a path
            query:;                7;  a path
            /content/;             10; a name, an id, *, . or ..
            /content/@Title;       10; a name, an id, *, . or ..
            a |;                   4;  a path
            a];                    2;  /, [, | or the end
            a[;                    3;  a value, a field or a path
            a[@b = 1;              9;  an operator or ]
            a[@b = 1 order];       10; an operator or ]
            a[@b and or @c];       10; a value, a field or a path
            a[(1];                 5;  an operator or )
            a[@b = 'c];            11; a closing '
            ./#a;                  5;  a closing #
            ./##;                  3;  a name between # and #
            a/{12};                3;  an id
            $/a;                   2;  the name of a variable
            sideways::*;           1;  an axis such as ancestor
            parent::;              9;  a name, an id or *
            a[@ = 1];              5;  the name of a field
            a[@@colour];           5;  an attribute such as name or templateid
            a[count(*)];           3;  a function such as contains
            a[contains(@b)];       14; a comma and a second argument
            a[last(1)];            8;  a closing )
            """)
    void aSyntaxErrorSaysWhereAndWhatWasExpected(String query, int position, String expected) {
        Refusal refusal = refusalOf(() -> Query.parse(query));

        assertThat(refusal).isEqualTo(new QueryRefusal.Syntax(position, expected, query.substring(position - 1)));
        assertThat(refusal.kind()).isEqualTo(Refusal.Kind.MALFORMED);
    }

    @Test
    void theMessageShowsWhatWasFound() {
        assertThat(refusalOf(() -> Query.parse("*[@a == 1]")).message())
                .isEqualTo("Expected a value, a field or a path at position 7 of the query, but found '= 1]'.");
    }

    @Property(seed = "1", tries = 300)
    void aPrintedTreeParsesToItself(@ForAll("queries") Expression.Union query) {
        assertThat(Parser.parse(Printer.print(query))).isEqualTo(query);
    }

    @Provide
    Arbitrary<Expression.Union> queries() {
        return unions(3).filter(query -> Printer.print(query).length() <= Parser.MAX_LENGTH);
    }

    private static Arbitrary<Expression.Union> unions(int depth) {
        return paths(depth).list().ofMinSize(1).ofMaxSize(2).map(Expression.Union::new);
    }

    private static Arbitrary<Path> paths(int depth) {
        Arbitrary<Path.Start> starts = Arbitraries.of(
                new Path.Root(), new Path.Context(), new Path.Variable("site"), new Path.ById(SystemIds.CONTENT));
        Arbitrary<Step.Test> tests = Arbitraries.oneOf(
                Arbitraries.of(new Step.Any(), new Step.WithId(SystemIds.SITES)), names().map(Step.Named::new));
        Arbitrary<List<Expression>> predicates = depth == 0
                ? Arbitraries.just(List.of())
                : expressions(depth - 1).list().ofMaxSize(2);
        Arbitrary<Step> steps = Combinators.combine(Arbitraries.of(Axis.class), tests, predicates)
                .as(Step::new);
        return Combinators.combine(starts, steps.list().ofMinSize(1).ofMaxSize(2))
                .as(Path::new);
    }

    private static Arbitrary<Expression> expressions(int depth) {
        Arbitrary<org.pandocms.core.query.Property> properties =
                Arbitraries.oneOf(Arbitraries.of(Attribute.class), names().map(Field::new));
        Arbitrary<Expression> leaves = Arbitraries.oneOf(
                properties.map(Expression.Own::new),
                names().map(text -> new Expression.Literal(new Value.Text(text))),
                Arbitraries.integers().between(0, 99).map(n -> new Expression.Literal(new Value.Decimal(n / 4.0))));
        if (depth == 0) {
            return leaves;
        }
        Arbitrary<Expression> inner = expressions(depth - 1);
        return Arbitraries.oneOf(
                leaves,
                unions(depth - 1),
                inner.map(Expression.Negation::new),
                Combinators.combine(paths(depth - 1), properties).as(Expression.Along::new),
                Combinators.combine(Arbitraries.of(Builtin.class), inner.list().ofSize(2))
                        .as((function, both) -> new Expression.Call(function, both.subList(0, function.arity()))),
                Combinators.combine(inner, Arbitraries.of(Operator.class), inner, inner)
                        .as((first, operator, second, third) -> new Expression.Chain(
                                first,
                                Stream.of(second, third)
                                        .map(operand -> new Expression.Link(operator, operand))
                                        .toList())));
    }

    private static Arbitrary<String> names() {
        return Arbitraries.of("a", "Two words", "and", "2024", "x-y", "it's", "[*]/|", "木");
    }
}
