package org.pandocms.core.composition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layers;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutxml.Delta;
import org.pandocms.core.layoutxml.Difference;
import org.pandocms.core.layoutxml.LayoutElement;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sites.Site;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.RealContent;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

@Tag("slow")
class RealPagesTest {
    @ParameterizedTest
    @CsvSource({"habitat, false", "basic-company, false", "mvp, false", "lighthouse, true"})
    void everyComponentOfEveryPageIsPlacedOnceAndInOrder(String set, boolean hasDesigns) throws IOException {
        Map<String, byte[]> files = RealContent.filesOf(set);
        try (var world = new World(TestDatabase.H2.create())) {
            world.importNamed(Importer.Mode.DRAFT, files);
            ContentReader draft = world.draft();
            List<Item> pages = draft.subtree(SystemIds.CONTENT).stream()
                    .map(draft::require)
                    .filter(Layout::isPage)
                    .toList();
            int designed = 0;
            for (Item page : pages) {
                Composition composition = Composition.of(page, SystemIds.DEFAULT_DEVICE);
                checkPlaces(page, composition);
                checkDatasources(page, composition);
                checkRewriting(page);
                designed += composition.components().stream().anyMatch(each -> each.design() != null) ? 1 : 0;
            }

            assertThat(pages).isNotEmpty();
            assertThat(designed).isBetween(hasDesigns ? 100 : 0, hasDesigns ? pages.size() : 0);
        }
    }

    private static void checkPlaces(Item page, Composition composition) {
        List<Component> all = composition.components();
        Arrangement arrangement = composition.arrangement(page.reader());
        var shown = new ArrayList<Component>();
        walk(arrangement, null, all, shown);

        assertThat(shown).as("%s", page).containsExactlyInAnyOrderElementsOf(all);
        assertThat(all.stream().filter(each -> each.design() == null))
                .containsExactlyElementsOf(Layout.of(page).components());
        assertThat(arrangement.problems()).as("%s", page).isEmpty();
    }

    private static void walk(Arrangement arrangement, Component owner, List<Component> all, List<Component> shown) {
        for (List<Component> placeholder : arrangement.placeholdersOf(owner).values()) {
            assertThat(placeholder.stream().map(all::indexOf).toList()).isSorted();
            shown.addAll(placeholder);
            placeholder.forEach(each -> walk(arrangement, each, all, shown));
        }
    }

    private static void checkDatasources(Item page, Composition composition) {
        Site site = Sites.of(page.reader()).owning(page).orElse(null);
        assertThat(composition.components().stream().map(each -> Datasource.of(each, page, page, site)))
                .noneMatch(each -> each instanceof Datasource.Missing missing
                        && missing.reason().contains("is broken"));
    }

    /** An edit must never have to turn a real page's delta into a whole layout. */
    private static void checkRewriting(Item page) {
        var problems = new ArrayList<String>();
        LayoutElement lower = Delta.merge(Layers.below(page, SystemFields.SHARED_LAYOUT), problems::add);
        LayoutElement wanted = Delta.merge(Layers.of(page), problems::add);

        assertThat(Difference.between(lower, wanted, new LayoutElement("r")))
                .as("%s", page)
                .isPresent();
        assertThat(problems).isEmpty();
    }
}
