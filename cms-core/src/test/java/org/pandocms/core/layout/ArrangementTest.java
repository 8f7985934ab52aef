package org.pandocms.core.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pandocms.core.item.ItemId;

class ArrangementTest {
    private static final Opener GENERIC = new Opener("", Set.of(), false);

    private final List<Component> components = new ArrayList<>();
    private final Map<Component, Opener> openers = new HashMap<>();

    @Test
    void aUidInTheKeyNamesTheOwnerEvenIfThatComesLater() {
        add("Text", "/main/col-" + ItemId.derivedFrom("Second").braced() + "-0", "text");
        add("Old", "col_" + ItemId.derivedFrom("First"), "text");
        add("First", "main", "");
        add("Second", "MAIN", "");

        assertThat(outline()).isEqualTo("main[First col[Old], Second col[Text]]");
    }

    @Test
    void aNumberInTheKeyNamesTheOwnerWithThatParameter() {
        add(
                new Component(ItemId.random(), ItemId.NONE, "main", "", Map.of("DynamicPlaceholderId", "2")),
                new Opener("Two", Set.of(), false));
        add(
                new Component(ItemId.random(), ItemId.NONE, "main", "", Map.of("DynamicPlaceholderId", "12")),
                new Opener("Twelve", Set.of(), false));
        add("Text", "/main/container-2", "text");

        assertThat(outline()).isEqualTo("main[Two container[Text], Twelve]");
    }

    @Test
    void aComponentThatDeclaresAPlaceholderBeatsANearerGuess() {
        add(
                new Component(ItemId.random(), ItemId.NONE, "main", "data", Map.of()),
                new Opener("Tabs", Set.of("tab"), true));
        add("Section", "main", "");
        add("By path", "/main/tab", "text");
        add("By name", "Tab", "text");

        assertThat(outline()).isEqualTo("main[Tabs tab[By path, By name], Section]");
    }

    @Test
    void aStaticKeyGoesToTheNearestEarlierComponentWithoutADatasource() {
        add("Far", "main", "");
        add("Near", "main", "");
        add("Teaser", "main", "teaser");
        add("Text", "/main/left", "text");
        add("Later", "main", "");
        add("Legal", "footer", "text");

        assertThat(outline()).isEqualTo("main[Far, Near left[Text], Teaser, Later] footer[Legal]");
    }

    @Test
    void aComponentWhoseOwnerIsGoneLandsOnThePage() {
        add("Text", "/main/section/col-" + ItemId.derivedFrom("gone").braced() + "-0", "text");

        assertThat(outline()).isEqualTo("main[Text]");
    }

    @Test
    void theLastNumberOfAKeyPicksTheRepeatAndNothingIsLost() {
        add("Row", "main", "");
        for (String number : List.of("-1", "", "-0", "-200", "-99999999999999")) {
            add("n" + number, "/main/col-" + ItemId.derivedFrom("Row").braced() + number, "text");
        }
        var arrangement = new Arrangement(components, GENERIC, openers::get);

        assertThat(IntStream.range(0, 3)
                        .mapToObj(repeat -> arrangement.in(components.get(0), "Col", repeat, 3).stream()
                                .map(each -> openers.get(each).name())
                                .collect(Collectors.joining(" "))))
                .containsExactly("n n-0", "n-1", "n-200 n-99999999999999");
        assertThat(arrangement.in(components.get(0), "col", 0, 1)).hasSize(5);
    }

    @Test
    void aLoopOfOwnersIsCutOnceAndReported() {
        add("Text", "/main/col_" + ItemId.derivedFrom("A"), "text");
        add("A", "/main/col_" + ItemId.derivedFrom("B"), "");
        add("B", "/main/col_" + ItemId.derivedFrom("A"), "");

        assertThat(outline()).isEqualTo("main[A col[Text, B]]");
        assertThat(new Arrangement(components, GENERIC, openers::get).problems())
                .singleElement()
                .asString()
                .contains(ItemId.derivedFrom("A") + " lies inside itself");
    }

    @Test
    void nestingPastTheLimitIsReported() {
        add("c0", "main", "");
        IntStream.range(1, 40).forEach(n -> add("c" + n, "/main/col_" + ItemId.derivedFrom("c" + (n - 1)), ""));
        var arrangement = new Arrangement(components, GENERIC, openers::get);

        assertThat(arrangement.in(null, "main")).containsExactly(components.get(0), components.get(30));
        assertThat(arrangement.problems()).singleElement().asString().contains("more than 30 deep");
    }

    @Property(seed = "1", tries = 300)
    void everyComponentIsShownExactlyOnceWhateverTheKeys(@ForAll long seed) {
        var random = new Random(seed);
        components.clear();
        int count = 1 + random.nextInt(60);
        for (int n = 0; n < count; n++) {
            String key = IntStream.range(0, random.nextInt(4))
                    .mapToObj(depth -> List.of(
                                    "main",
                                    "main-left",
                                    "col",
                                    "col-1",
                                    "col-"
                                            + ItemId.derivedFrom("c" + random.nextInt(count + 2))
                                                    .braced() + "-0")
                            .get(random.nextInt(5)))
                    .collect(Collectors.joining("/"));
            add("c" + n, key, random.nextBoolean() ? "" : "text");
        }

        assertThat(shown(new Arrangement(components, GENERIC, openers::get), null))
                .containsExactlyInAnyOrderElementsOf(components);
    }

    private void add(String name, String key, String datasource) {
        add(
                new Component(ItemId.derivedFrom(name), ItemId.NONE, key, datasource, Map.of()),
                new Opener(name, Set.of(), false));
    }

    private void add(Component component, Opener opener) {
        components.add(component);
        openers.put(component, opener);
    }

    private static Stream<Component> shown(Arrangement arrangement, Component owner) {
        return arrangement.placeholdersOf(owner).values().stream()
                .flatMap(List::stream)
                .flatMap(each -> Stream.concat(Stream.of(each), shown(arrangement, each)));
    }

    private String outline() {
        return outline(new Arrangement(components, GENERIC, openers::get), null);
    }

    private String outline(Arrangement arrangement, Component owner) {
        return arrangement.placeholdersOf(owner).entrySet().stream()
                .map(entry -> entry.getKey()
                        + entry.getValue().stream()
                                .map(each -> (openers.get(each).name() + " " + outline(arrangement, each)).strip())
                                .toList())
                .collect(Collectors.joining(" "));
    }
}
