package org.pandocms.core.pageediting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.pageediting.Pages.arrangement;
import static org.pandocms.core.pageediting.Pages.edited;
import static org.pandocms.core.testing.LayoutXml.uid;
import static org.pandocms.core.testing.World.EN;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.composition.Composition;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.importing.Importer;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layout.Area;
import org.pandocms.core.layout.Arrangement;
import org.pandocms.core.layout.Component;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.layoutediting.PlaceholderSettings;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.RealContent;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

@Tag("slow")
class RealEditsTest {
    @ParameterizedTest
    @CsvSource({"habitat", "lighthouse"})
    void whatIsShownInAContainerTravelsWithItAndNothingElseMoves(String set) throws IOException {
        Map<String, byte[]> files = RealContent.filesOf(set);
        try (var world = new World(TestDatabase.H2.create())) {
            world.importNamed(Importer.Mode.DRAFT, files);
            ContentReader draft = world.draft();
            List<Item> pages = draft.subtree(SystemIds.CONTENT).stream()
                    .map(draft::require)
                    .filter(page -> Layout.of(page).components().size() > 5)
                    .limit(5)
                    .toList();
            int done = 0;
            for (Item page : pages) {
                Arrangement arrangement = arrangement(page);
                EditedLayout layout = edited(page.id(), EN, true);
                for (Component top : Layout.of(page).components()) {
                    ItemId owner = arrangement.areaOf(top).owner();
                    if (arrangement.inside(top).isEmpty()
                            || Shape.of(page).values().containsKey(owner)
                            || !PlaceholderSettings.of(
                                            page, Composition.of(page, SystemIds.DEFAULT_DEVICE), top.placeholder())
                                    .editable()) {
                        continue;
                    }
                    ItemId uid = top.uid();
                    done++;
                    var spot = new Spot(new Area(null, "elsewhere", 0), null);
                    check(world, page, new RelocateComponent(layout, uid, spot), shape -> shape.put(uid, spot));
                    check(world, page, new DropComponent(layout, uid), shape -> shape.remove(uid));
                    check(
                            world,
                            page,
                            new CopyComponent(layout, uid, layout, uid("copy"), null, false),
                            shape -> shape.duplicate(uid, uid("copy")));
                }
            }
            assertThat(done).isGreaterThan(3);
        }
    }

    private static void check(World world, Item page, Action<ItemId> action, Consumer<Shape> change) {
        Shape model = Shape.of(page);
        change.accept(model);
        world.commit(action);
        assertThat(Shape.of(world.draft().require(page.id())))
                .as("%s: %s", page, action)
                .isEqualTo(model);
        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.draft().require(page.id()).stored().values(Slot.SHARED))
                .isEqualTo(page.stored().values(Slot.SHARED));
    }
}
