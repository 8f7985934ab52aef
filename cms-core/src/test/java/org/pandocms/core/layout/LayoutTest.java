package org.pandocms.core.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.World;

class LayoutTest {
    private static final String DEVICE = SystemIds.DEFAULT_DEVICE.braced();

    @ParameterizedTest
    @ValueSource(strings = {"<r><d>", "no xml", "<!DOCTYPE r [<!ENTITY e SYSTEM 'absent.txt'>]><r>&e;</r>"})
    void aBrokenLayerIsLeftOutAndReported(String broken) {
        Layout layout = Layout.merge(List.of(whole("A"), broken));

        assertThat(order(layout)).isEqualTo("A");
        assertThat(layout.problems()).hasSize(1);
    }

    @Test
    void nestingAndWidthAreLimited() {
        assertThat(Layout.merge(List.of("<r>".repeat(5_000) + "</r>".repeat(5_000), World.layout("<r/>".repeat(2_001))))
                        .problems())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            C;                    A B C
            C<*;                  C A B
            C>*[1=2];             A B C
            C<B;                  A C B
            C>A D>C;              A C D B
            C>gone;               A B C
            A>B;                  B A
            C<D D<E E<A;          C D E A B
            C<D D<C;              A B C D
            """)
    void aDeltaPlacesItsEntries(String entries, String expected) {
        String delta = Stream.of(entries.split(" ", -1)).map(LayoutTest::entry).collect(Collectors.joining());

        assertThat(order(Layout.merge(List.of(whole("A", "B"), delta(delta))))).isEqualTo(expected);
    }

    @Test
    void aDeltaSetsAndRemovesAttributesAndComponents() {
        String first = "<r uid='" + uid("A").toLowerCase(Locale.ROOT)
                + "' s:ds='/content/Text' s:par='a=1%262&amp;flag&amp;bad=%'/><r uid='" + uid("B") + "'><p:d/></r>";
        String second = "<r uid='" + uid("A") + "'><p:da name='ds'/></r>";

        assertThat(Layout.merge(List.of(whole("A", "B"), delta(first))).components())
                .singleElement()
                .satisfies(component -> {
                    assertThat(component.datasource()).isEqualTo("/content/Text");
                    assertThat(component.parameters()).isEqualTo(Map.of("a", "1&2", "flag", "", "bad", "%"));
                });
        assertThat(Layout.merge(List.of(whole("A", "B"), delta(first), delta(second)))
                        .components())
                .extracting(Component::datasource)
                .containsExactly("");
    }

    @Test
    void whatADeltaSaysAboutARemovedComponentIsDropped() {
        assertThat(order(Layout.merge(
                        List.of(whole("B"), delta("<r uid='" + uid("A") + "' s:ds='x'/>" + entry("C>A"))))))
                .isEqualTo("B C");
    }

    @Test
    void aLayerThatIsNoDeltaReplacesAllBelowIt() {
        assertThat(order(Layout.merge(List.of(whole("A"), delta(entry("B")), whole("C")))))
                .isEqualTo("C");
    }

    @Test
    void layersApplyFromTheFarthestStandardValuesToTheItemsFinalLayout() {
        try (var world = new World()) {
            world.set(
                    world.draft().require("/templates/Page/__Standard Values").id(),
                    "__Renderings",
                    whole("A"),
                    "__Final Renderings",
                    delta(entry("C")));
            world.set(
                    world.template("Article"),
                    "__Base template",
                    world.draft().require("/templates/Page").id().braced());
            world.standardValues("Article", "__Renderings", delta(entry("B")));
            ItemId page = world.create(
                    "/content/Page",
                    "/templates/Article",
                    "__Final Renderings",
                    delta(entry("E")),
                    "__Renderings",
                    delta(entry("D")));

            assertThat(order(Layout.of(world.draft().require(page)))).isEqualTo("A B C D E");
            assertThat(order(Layout.of(world.draft().in(World.DA).require(page))))
                    .isEqualTo("A B D");
        }
    }

    /** Each entry names its neighbour in the wanted order, and the entries come shuffled. */
    @Property(seed = "1", tries = 200)
    void aChainOfAnchorsGivesItsOrderHoweverItIsWritten(
            @ForAll @IntRange(min = 1, max = 30) int length, @ForAll long shuffle, @ForAll boolean before) {
        List<String> wanted =
                IntStream.rangeClosed(0, length).mapToObj(n -> "c" + n).toList();
        var entries = new ArrayList<String>();
        for (int n = 0; n < length; n++) {
            entries.add(
                    entry(before ? wanted.get(n) + "<" + wanted.get(n + 1) : wanted.get(n + 1) + ">" + wanted.get(n)));
        }
        Collections.shuffle(entries, new Random(shuffle));

        Layout layout = Layout.merge(List.of(whole(wanted.get(before ? length : 0)), delta(String.join("", entries))));

        assertThat(order(layout)).isEqualTo(String.join(" ", wanted));
    }

    private static String uid(String name) {
        return ItemId.derivedFrom(name).braced();
    }

    private static String whole(String... names) {
        return World.layout(Stream.of(names)
                .map(name -> "<r uid='" + uid(name) + "' id='" + uid("view") + "' ph='" + name + "'/>")
                .collect(Collectors.joining()));
    }

    private static String delta(String entries) {
        return "<r xmlns:p='p' xmlns:s='s' p:p='1'><d id='" + DEVICE + "'>" + entries + "</d></r>";
    }

    /** {@code C<B} puts C before B, and {@code C>B} after it. */
    private static String entry(String text) {
        String[] parts = text.split("[<>]", 2);
        String position = "";
        if (parts.length > 1) {
            String anchor = parts[1].startsWith("*") ? parts[1] : "r[@uid='" + uid(parts[1]) + "']";
            position = (text.contains("<") ? " p:before=\"" : " p:after=\"") + anchor + "\"";
        }
        return "<r uid='" + uid(parts[0]) + "'" + position + " s:id='" + uid("view") + "' s:ph='" + parts[0] + "'/>";
    }

    private static String order(Layout layout) {
        return layout.components().stream().map(Component::placeholder).collect(Collectors.joining(" "));
    }
}
