package org.pandocms.core.query;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.query.Sketch.TOP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

/** Runs random paths on random trees beside a plain model, and random text for what it might throw. */
class EvaluationModelTest {
    /** @param position 0 for no predicate, and -1 for the last */
    record Move(Axis axis, String name, int position) {
        String text() {
            return axis.spelling() + "::" + name
                    + (position == 0 ? "" : position < 0 ? "[last()]" : "[" + position + "]");
        }
    }

    record Place(Item item, List<ItemId> ancestry) {}

    private static World world;

    @BeforeContainer
    static void open() {
        world = new World(TestDatabase.H2.create());
    }

    @AfterContainer
    static void close() {
        world.close();
    }

    @Property(seed = "1", tries = 400)
    void pathsSelectWhatTheModelDoes(
            @ForAll @Size(min = 8, max = 25) List<@IntRange(max = 99) Integer> shape,
            @ForAll @IntRange(max = 99) int start,
            @ForAll("paths") List<Move> moves) {
        Sketch.in(world, sketch -> {
            var ids = new ArrayList<>(List.of(TOP));
            shape.forEach(n -> ids.add(sketch.add(ids.get(n / 2 % ids.size()), n % 2 == 0 ? "a" : "b")));
            Item context = sketch.item(ids.get(start % ids.size()));
            Query query = Query.parse(moves.stream().map(Move::text).collect(joining("/")));
            List<ItemId> expected = model(context, moves);

            assertThat(query.select(context).stream().map(Item::id).toList()).isEqualTo(expected);
            assertThat(query.first(context).map(Item::id))
                    .isEqualTo(expected.stream().findFirst());
        });
    }

    @Property(seed = "1", tries = 3_000)
    void anyTextGivesAResultOrARefusal(@ForAll("texts") String text) {
        try {
            List<Item> found = Query.parse(text).select(world.draft().require(SystemIds.CONTENT));
            assertThat(found).extracting(Item::id).doesNotHaveDuplicates();
        } catch (RefusedException e) {
            assertThat(e.refusal()).isInstanceOf(QueryRefusal.class);
        }
    }

    @Provide
    Arbitrary<List<Move>> paths() {
        return Combinators.combine(
                        Arbitraries.of(Axis.class),
                        Arbitraries.of(List.of("*", "*", "*", "a")),
                        Arbitraries.of(List.of(0, 0, 0, 0, 1, 2, -1)))
                .as(Move::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<String> texts() {
        String pieces =
                "/ // . .. * [ ] ( ) | , @ @@ @@id @a # ' \" 'x' { } $ $a :: parent:: preceding:: = != < - + and or"
                        + " div mod 0 1 2.5 not( contains( last() true sitecore content \0 \ud83d 木 "
                        + SystemIds.ROOT.braced();
        Arbitrary<String> soup = Arbitraries.of(pieces.split(" ", -1))
                .flatMap(piece -> Arbitraries.of(piece, piece + " "))
                .list()
                .ofMaxSize(6)
                .map(list -> String.join("", list));
        return Arbitraries.oneOf(
                soup,
                soup.map(text -> "../*[" + text + "]"),
                Arbitraries.strings().ofMaxLength(20));
    }

    private static List<ItemId> model(Item context, List<Move> moves) {
        var all = new ArrayList<Place>();
        collect(context.reader().require(SystemIds.ROOT), all);
        Set<ItemId> reached = Set.of(context.id());
        for (Move move : moves) {
            reached = among(all, reached).stream()
                    .flatMap(from -> apply(move, from, all).stream())
                    .map(place -> place.item().id())
                    .collect(Collectors.toSet());
        }
        return among(all, reached).stream().map(place -> place.item().id()).toList();
    }

    private static void collect(Item item, List<Place> all) {
        all.add(new Place(item, item.ancestry()));
        item.children().forEach(child -> collect(child, all));
    }

    private static List<Place> among(List<Place> all, Set<ItemId> ids) {
        return all.stream().filter(place -> ids.contains(place.item().id())).toList();
    }

    private static List<Place> apply(Move move, Place from, List<Place> all) {
        var found = new ArrayList<Place>();
        boolean passed = false;
        for (Place to : all) {
            passed |= to.equals(from);
            if (isOn(move.axis(), from, to, passed)
                    && (move.name().equals("*") || move.name().equals(to.item().name()))) {
                found.add(to);
            }
        }
        if (move.axis().spelling().matches("ancestor.*|preceding.*")) {
            Collections.reverse(found);
        }
        if (move.position() == 0 || found.isEmpty()) {
            return found;
        }
        int position = move.position() < 0 ? found.size() : move.position();
        return found.stream().skip(position - 1L).limit(1).toList();
    }

    private static boolean isOn(Axis axis, Place from, Place to, boolean later) {
        boolean self = to.equals(from);
        boolean below = to.ancestry().contains(from.item().id());
        boolean above = from.ancestry().contains(to.item().id());
        boolean sibling =
                !self && Objects.equals(to.item().parentId(), from.item().parentId());
        return switch (axis) {
            case SELF -> self;
            case CHILD -> from.item().id().equals(to.item().parentId());
            case PARENT -> to.item().id().equals(from.item().parentId());
            case DESCENDANT -> below && !self;
            case DESCENDANT_OR_SELF -> below;
            case ANCESTOR -> above && !self;
            case ANCESTOR_OR_SELF -> above;
            case FOLLOWING_SIBLING -> sibling && later;
            case PRECEDING_SIBLING -> sibling && !later;
        };
    }
}
