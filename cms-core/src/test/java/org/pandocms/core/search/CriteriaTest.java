package org.pandocms.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.cache.Moment;
import org.pandocms.core.cache.RenderCache;
import org.pandocms.core.indexing.Facet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;

class CriteriaTest {

    @RegisterExtension
    final World world = new World();

    private final Harbour site = new Harbour(world);

    @BeforeEach
    void fill() {
        world.template("Dated", "Title", "Tags", "Price:Number", "Date:Date", "Starts:Date", "Summary");
        world.standardValues("Dated", "__Renderings", World.EMPTY_LAYOUT);
        world.set(
                world.template("Event"),
                "__Base template",
                world.id("/templates/Dated").braced());
        site.page("News");
        dated("News/b", "Dated", "Price", "10.5", "Date", "20230101T000000Z", "Tags", "Boats, Fish", "Title", "pier");
        dated("News/a", "Dated", "Price", "-3", "Date", "20250101T000000Z", "Tags", "boats", "Summary", "by the pier");
        dated("c", "Event", "Date", "20200101T000000Z", "Starts", "20240101T000000Z");
        site.publish();
    }

    private void dated(String path, String template, String... fields) {
        world.create("/content/Site/Home/" + path, "/templates/" + template, fields);
    }

    private List<String> dated(UnaryOperator<Criteria> more) {
        return Harbour.names(
                site.find(all -> more.apply(all.where(new Filter.BasedOn(List.of(world.id("/templates/Dated")))))));
    }

    @Test
    void filtersOrdersPagesAndFacets() {
        assertThat(dated(all -> all)).containsExactly("a", "b", "c");
        assertThat(dated(all -> all.where(new Filter.Within(List.of(world.id("/content/Site/Home/News"))))))
                .containsExactly("a", "b");
        assertThat(dated(all -> all.where(new Filter.Has(Facet.TAG, "FISH")))).containsExactly("b");
        assertThat(dated(all -> all.where(new Filter.Between("price", -3, 10)))).containsExactly("a");
        assertThat(dated(all -> all.order(Order.parse("-Price")))).containsExactly("b", "a", "c");
        assertThat(dated(all -> all.order(Order.parse("Price")))).containsExactly("a", "b", "c");
        assertThat(dated(all -> all.order(Order.parse("-name")).range(1, 1))).containsExactly("b");

        Results all =
                site.find(criteria -> criteria.counting(List.of(Facet.values())).range(0, 0));
        assertThat(all.total()).isEqualTo(5);
        assertThat(Harbour.counts(all, Facet.TAG)).containsExactly("Boats 2", "Fish 1");
        assertThat(Harbour.counts(all, Facet.TEMPLATE)).containsExactly("Dated 2", "Page 2", "Event 1");
        assertThat(Harbour.counts(all, Facet.AUTHOR)).containsExactly("sitecore\\admin 5");
        assertThat(Harbour.counts(all, Facet.YEAR)).endsWith("2023 1", "2020 1");
    }

    @Test
    void hitsAreCountedAndNarrowedByTheirWorkflowState() {
        ItemId state = world.folder("/system/Workflows/In review");
        world.importValue(world.id("/content/Site/Home/c"), SystemFields.WORKFLOW_STATE, state.braced());
        world.pando.search().catchUp();
        Criteria all = site.pages(world.draft()).counting(List.of(Facet.STATE));

        assertThat(Harbour.counts(world.pando.search().find(world.draft(), all), Facet.STATE))
                .containsExactly("In review 1");
        assertThat(Harbour.names(world.pando
                        .search()
                        .find(world.draft(), all.where(new Filter.Has(Facet.STATE, state.toString())))))
                .containsExactly("c");
    }

    @Test
    void anItemDefinesAnotherIndexWithItsOwnPlaceFieldsBoostsAndSortDates() {
        ItemId index = world.create(
                "/system/Search/Indexes/Agenda",
                "/templates/System/Search/Search Index",
                "Root",
                site.home.braced(),
                "Templates",
                world.id("/templates/Dated").braced(),
                "Boosts",
                "Summary=20",
                "Sort Dates",
                "Event=Starts");
        assertThat(refusalOf(() -> site.find(all -> all.index("Agenda"))))
                .isEqualTo(new SearchRefusal.NoSuchIndex("Agenda"));
        site.publish();

        assertThat(Harbour.names(site.find(all -> all.index("agenda")))).containsExactly("a", "c", "b");
        assertThat(Harbour.names(site.find(all -> all.index("Agenda").text("pier"))))
                .containsExactly("a", "b");
        assertThat(site.names("pier")).containsExactly("b", "a");

        world.set(index, "Fields", "Title");
        site.publish();
        assertThat(Harbour.names(site.find(all -> all.index("Agenda").text("pier"))))
                .containsExactly("b");

        world.commit(World.deleting(index));
        site.publish();
        assertThat(world.folder.resolve("search"))
                .isDirectoryNotContaining(folder -> folder.toString().contains(index.toString()));
    }

    @Test
    void aCachedResultLastsUntilTheNextReleaseAndIsNotKeptWhileTheIndexIsBehind() {
        var cache = new RenderCache<Integer>(world.pando.freshness(), 1 << 20, total -> 4);
        Supplier<RenderCache.Served<Integer>> ask = () -> {
            Moment now = world.pando.freshness().now();
            return cache.get(
                    "list",
                    input -> null,
                    now,
                    () -> site.find(now.reader(), "pier").total());
        };
        assertThat(List.of(ask.get(), ask.get()))
                .containsExactly(new RenderCache.Served<>(2, false), new RenderCache.Served<>(2, true));

        world.publish(site.page("News/d", "Title", "pier"));
        assertThat(ask.get()).isEqualTo(new RenderCache.Served<>(2, false));
        world.pando.search().catchUp();

        assertThat(List.of(ask.get(), ask.get()))
                .containsExactly(new RenderCache.Served<>(3, false), new RenderCache.Served<>(3, true));
    }

    @Test
    void anAdministratorSeesWordsLagAndWhyAHitRanks() {
        Inspection inspection = world.pando.search().inspection(World.ADMIN);
        site.page("Late");

        assertThat(inspection.indexes())
                .extracting(index -> index.live() + " " + (index.behindSince() != null))
                .containsExactly("true false", "false true");
        assertThat(inspection.words("", true, false, "pie")).containsExactly(new Inspection.Term("pier", 1));
        assertThat(inspection
                        .entries(true, World.EN, Criteria.ALL.text("pier"))
                        .items()
                        .get(0)
                        .ranking()
                        .toString())
                .contains("title:pier");
        assertThat(refusalOf(() -> world.pando.search().inspection(World.author())))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
    }
}
