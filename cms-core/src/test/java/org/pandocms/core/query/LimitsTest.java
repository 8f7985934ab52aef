package org.pandocms.core.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.query.Sketch.TOP;
import static org.pandocms.core.testing.Refusals.refusalOf;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LimitsTest {
    private static final QueryRefusal TOO_COSTLY = new QueryRefusal.TooCostly(3_000_000);

    private final World world = new World();
    private final Item content = world.draft().require(SystemIds.CONTENT);

    @AfterAll
    void close() {
        world.close();
    }

    @Test
    void lengthIsLimited() {
        assertThat(Query.parse("a".repeat(4_000)).select(content)).isEmpty();
        assertThat(refusalOf(() -> Query.parse("a".repeat(4_001)))).isEqualTo(new QueryRefusal.TooLong(4_001, 4_000));
    }

    @Test
    void everyKindOfNestingIsLimited() {
        assertThat(Query.parse(".[".repeat(32) + "." + "]".repeat(32)).select(content))
                .hasSize(1);
        assertThat(refusalOf(() -> Query.parse(".[".repeat(33)))).isEqualTo(new QueryRefusal.TooDeep(67, 32));
        for (String opening : new String[] {"(", "-", "not("}) {
            assertThat(refusalOf(() -> Query.parse(".[" + opening.repeat(900))))
                    .isInstanceOf(QueryRefusal.TooDeep.class);
        }
    }

    @Test
    void aChainMayFillTheWholeText() {
        assertThat(Query.parse(".[0" + "+1".repeat(1_990) + "=1990]").select(content))
                .hasSize(1);
        assertThat(Query.parse("." + "/.".repeat(1_999)).select(content)).hasSize(1);
        assertThat(Query.parse("." + "|.".repeat(1_999)).select(content)).hasSize(1);
    }

    @Test
    void aTreeMayHaveAnyDepth() {
        Sketch.in(world, sketch -> {
            ItemId bottom = TOP;
            for (int i = 0; i < 10_000; i++) {
                bottom = sketch.add(bottom, "level");
            }

            assertThat(Query.parse(".//level").select(sketch.item(TOP))).hasSize(10_000);
            assertThat(Query.parse("ancestor::level").select(sketch.item(bottom)))
                    .hasSize(9_999);
        });
    }

    @Test
    void aLargeSiteCanBeSearched() {
        Sketch.in(world, sketch -> {
            for (int i = 0; i < 150; i++) {
                ItemId folder = sketch.add(TOP, "folder" + i);
                for (int j = 0; j < 1_000; j++) {
                    sketch.add(folder, "page" + j);
                }
            }

            assertThat(Query.parse("//*[@x = '1' or @@name = 'page7']").select(sketch.item(TOP)))
                    .hasSize(150);
        });
    }

    @Test
    void searchesWithinSearchesAreRefusedThoughTheFirstItemIsInReach() {
        Query query = Query.parse("//*[//*[//*]]");

        assertThat(refusalOf(() -> query.select(content))).isEqualTo(TOO_COSTLY);
        assertThat(query.first(content).map(Item::id)).contains(SystemIds.ROOT);
    }

    @Test
    void aNameOrAPositionDoesNotVisitEverySibling() {
        Sketch.in(world, sketch -> {
            for (int i = 0; i < 3_000; i++) {
                sketch.add(TOP, "page" + i);
            }
            Item top = sketch.item(TOP);

            assertThat(Query.parse("*[../page7]").select(top)).hasSize(3_000);
            assertThat(Query.parse("*[following::*[1]]").select(top)).hasSize(2_999);
            assertThat(refusalOf(() -> Query.parse("*[../*[@@name = 'page7']]").select(top)))
                    .isEqualTo(TOO_COSTLY);
        });
    }
}
