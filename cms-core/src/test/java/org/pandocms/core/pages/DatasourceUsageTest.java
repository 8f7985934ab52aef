package org.pandocms.core.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.layoutediting.Layer;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.World;

class DatasourceUsageTest extends WithASite {
    @Test
    void pagesCountThroughStandardValuesAndQueriesAsFarAsTheUserMayReadThem() {
        ItemId header = text(SHARED + "/Header", "Top");
        ItemId entry = text(SHARED + "/Header/Entry", "Below");
        show(
                world.id("/templates/Page/__Standard Values"),
                Layer.SHARED,
                "header",
                "query:$site/Shared/Header | " + banner.braced());
        delete(banner);
        world.page(HOME + "/Closed");
        world.deny(HOME + "/Closed", "read");

        assertThat(users(item(header))).containsExactly("Home", "About", "Closed");
        assertThat(users(annSees(entry))).containsExactly("Home", "About");
    }

    @Test
    void pagesCountThroughPartialDesignsAndClones() {
        world.folder("/content/Site/Presentation");
        ItemId footer = text(SHARED + "/Footer", "Bottom");
        ItemId partial = world.create("/content/Site/Presentation/Foot", "/templates/System/Layout/Partial Design");
        show(partial, Layer.SHARED, "footer", footer.braced());
        ItemId design = world.create(
                "/content/Site/Presentation/Main",
                SystemIds.PAGE_DESIGN_TEMPLATE.toString(),
                SystemFields.PARTIAL_DESIGNS.toString(),
                partial.braced());
        world.set(about, "__Page Design", design.braced());
        cloneOfAbout();

        assertThat(users(item(footer))).containsExactly("About", "Twin");
        assertThat(users(item(intro))).containsExactly("About");

        world.publishSubtree(world.id("/content/Site"));
        world.publishSubtree(SystemIds.SITES);
        assertThat(world.pando.reach().of(item(partial)).some())
                .extracting(Item::name)
                .containsExactlyInAnyOrder("About", "Twin");
    }

    @Test
    void otherLanguagesAndSitesCountAndOldVersionsDoNot() {
        ItemId abroad = world.page("/content/Abroad");
        world.create("/system/Sites/Abroad", SystemIds.SITE_TEMPLATE.toString(), "Start Item", abroad.braced());
        show(abroad, "banner", banner.braced());
        world.commit(new TranslatePage(about, DE, EN, false));
        hide(about, "banner");
        show(home, "banner", banner.braced());
        addVersion(home);
        hide(home, "banner");

        assertThat(users(item(banner))).containsExactly("About", "Abroad");
    }

    @Test
    void theSearchEndsAfterTwoThousandPages() {
        show(world.id("/templates/Page/__Standard Values"), Layer.SHARED, "header", "query:$site/Shared/Banner");
        world.commit(new Batch(IntStream.range(0, 2_000)
                .mapToObj(i -> new CreateItem(HOME, "Page " + i, "/templates/Page", EN, World.fields()))
                .toList()));

        DatasourceUsage.Usage usage = world.pando.usage().of(item(banner), site());

        assertThat(usage.pages()).isEqualTo(2_000);
        assertThat(usage.atLeast()).isTrue();
        assertThat(usage.some()).hasSize(20);
    }

    private List<String> users(Item datasource) {
        DatasourceUsage.Usage usage = world.pando.usage().of(datasource, site());
        assertThat(usage.atLeast()).isFalse();
        assertThat(usage.some()).hasSize(usage.pages());
        return names(usage.some());
    }
}
