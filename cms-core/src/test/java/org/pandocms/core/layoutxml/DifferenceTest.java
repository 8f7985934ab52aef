package org.pandocms.core.layoutxml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.LayoutXml;

class DifferenceTest {
    private static final LayoutElement NONE = new LayoutElement("r");

    @Property(seed = "1", tries = 300)
    void applyingTheWrittenDeltaGivesTheWantedLayout(@ForAll long seed) throws XMLStreamException {
        var random = new Random(seed);
        LayoutElement lower = layout(random);
        LayoutElement former = NONE;
        for (int round = 0; round < 3; round++) {
            LayoutElement wanted = layout(random);
            LayoutElement delta = LayoutElement.parse(
                    Difference.between(lower, wanted, former).orElseThrow().toXml());
            LayoutElement result = lower.copy();
            Delta.apply(delta, result);

            assertThat(result.isLike(wanted))
                    .as("%s on %s", delta.toXml(), lower.toXml())
                    .isTrue();
            assertThat(Difference.between(lower, wanted, delta).orElseThrow().toXml())
                    .isEqualTo(delta.toXml());
            assertThat(Difference.between(wanted, wanted, NONE).orElseThrow().children)
                    .isEmpty();
            former = delta;
        }
    }

    @Test
    void movingOneComponentNamesOnlyThatOne() throws XMLStreamException {
        LayoutElement delta = Difference.between(
                        LayoutElement.parse(LayoutXml.inMain("A", "B", "C", "D")),
                        LayoutElement.parse(LayoutXml.inMain("B", "C", "A", "D")),
                        NONE)
                .orElseThrow();

        assertThat(delta.toXml())
                .isEqualTo("<r xmlns:p=\"p\" p:p=\"1\"><d id=\"%s\"><r uid=\"%s\" p:after=\"r[@uid='%s']\" /></d></r>"
                        .formatted(
                                SystemIds.DEFAULT_DEVICE.braced(),
                                LayoutXml.uid("A").braced(),
                                LayoutXml.uid("C").braced()));
    }

    @Test
    void noDeltaTellsApartElementsWithOneId() throws XMLStreamException {
        assertThat(Difference.between(
                        LayoutElement.parse("<r><x id='1' a='1'/><x id='1' a='2'/></r>"),
                        LayoutElement.parse("<r><x id='1' a='1'/><x id='1' a='3'/></r>"),
                        NONE))
                .isEmpty();
    }

    private static LayoutElement layout(Random random) {
        var root = new LayoutElement("r");
        for (LayoutElement device : some(root, "d", "id", 3, random)) {
            for (LayoutElement component : some(device, "r", "uid", 8, random)) {
                if (random.nextInt(3) == 0) {
                    var rules = new LayoutElement("rls");
                    component.children.add(rules);
                    some(rules, "rule", "uid", 3, random);
                }
            }
            some(device, "p", "uid", 2, random);
            Collections.shuffle(device.children, random);
        }
        return root;
    }

    private static List<LayoutElement> some(LayoutElement parent, String name, String key, int most, Random random) {
        var added = new ArrayList<LayoutElement>();
        for (int n = 0; n < most; n++) {
            var element = new LayoutElement(name);
            element.attributes.put(key, LayoutXml.uid(name + n).braced());
            Stream.of("id", "ds", "cac")
                    .filter(attribute -> random.nextBoolean())
                    .forEach(attribute -> element.attributes.putIfAbsent(
                            attribute, List.of("", "1", "<'\"&\n").get(random.nextInt(3))));
            if (random.nextInt(4) > 0) {
                added.add(random.nextInt(added.size() + 1), element);
            }
        }
        parent.children.addAll(added);
        return added;
    }
}
