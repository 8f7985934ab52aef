package org.pandocms.core.pageediting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.pageediting.Pages.MAIN;
import static org.pandocms.core.pageediting.Pages.edited;
import static org.pandocms.core.testing.LayoutXml.component;
import static org.pandocms.core.testing.LayoutXml.inMain;
import static org.pandocms.core.testing.LayoutXml.uid;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.layout.Area;
import org.pandocms.core.testing.World;

class RandomEditsTest {
    @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
    void theAuthorSeesExactlyTheChangeAndUndoTakesItBack(@ForAll long seed) {
        var random = new Random(seed);
        try (var world = new World()) {
            ItemId box = world.create("/layout/Renderings/Box", "/templates/System/Layout/Renderings/View rendering");
            world.set(
                    world.id("/templates/Page/__Standard Values"),
                    "__Renderings",
                    World.layout(component("A", "main") + component("B", "/main/col") + component("C", "main")));
            ItemId page = world.page("/content/Home");
            world.set(page, DA, "Title", "Hjem");
            if (random.nextInt(4) == 0) {
                world.set(page, DA, "__Final Renderings", inMain("C", "D"));
            }
            // Until one language goes its own way, both must stay alike.
            int alike = random.nextInt(15);
            for (int step = 0; step < 40; step++) {
                Language language = random.nextBoolean() ? EN : DA;
                Language other = language.equals(EN) ? DA : EN;
                Function<Language, Shape> shown =
                        each -> Shape.of(world.draft().in(each).require(page));
                EditedLayout layout = edited(page, language, step < alike || random.nextBoolean());
                Shape before = shown.apply(language);
                Shape elsewhere = shown.apply(other);
                Shape model = shown.apply(language);
                long commits = world.commits();
                Action<ItemId> action = edit(random, layout, model, box, uid("new " + step));
                world.commit(action);

                assertThat(shown.apply(language))
                        .as("step %d: %s", step, action)
                        .isEqualTo(model);
                if (!layout.allLanguages()) {
                    assertThat(shown.apply(other)).isEqualTo(elsewhere);
                } else if (step < alike && before.equals(elsewhere)) {
                    assertThat(shown.apply(other))
                            .as("other at step %d: %s", step, action)
                            .isEqualTo(model);
                }
                if (world.commits() > commits && random.nextInt(8) == 0) {
                    world.commit(new UndoChangeSet(commits + 1));
                    assertThat(List.of(shown.apply(language), shown.apply(other)))
                            .containsExactly(before, elsewhere);
                }
            }
        }
    }

    private static Action<ItemId> edit(Random random, EditedLayout layout, Shape model, ItemId box, ItemId fresh) {
        List<ItemId> uids = List.copyOf(model.values().keySet());
        int kind = uids.isEmpty() ? 0 : random.nextInt(9);
        if (kind < 2) {
            Spot spot = spot(random, model, List.of());
            model.put(fresh, spot);
            model.values().put(fresh, "false ");
            return new InsertFromGallery(layout, fresh, box, null, spot);
        }
        ItemId uid = uids.get(random.nextInt(uids.size()));
        if (kind < 5) {
            Spot spot = spot(random, model, model.subtree(uid));
            model.put(uid, spot);
            return new RelocateComponent(layout, uid, spot);
        } else if (kind == 5) {
            model.remove(uid);
            return new DropComponent(layout, uid);
        } else if (kind == 6) {
            model.duplicate(uid, fresh);
            return new CopyComponent(layout, uid, layout, fresh, null, false);
        } else if (kind == 7) {
            boolean hidden = random.nextBoolean();
            model.values().compute(uid, (key, value) -> value.replaceFirst("\\w+", "" + hidden));
            return AlterComponent.hiding(layout, uid, hidden);
        }
        String size = "" + random.nextInt(3);
        model.values().compute(uid, (key, value) -> value.replaceFirst(" .*", " " + size));
        return AlterComponent.parameter(layout, uid, "size", size);
    }

    private static Spot spot(Random random, Shape model, List<ItemId> except) {
        List<ItemId> owners = model.values().keySet().stream()
                .filter(uid -> !except.contains(uid))
                .toList();
        Area area = owners.isEmpty() || random.nextBoolean()
                ? MAIN
                : new Area(owners.get(random.nextInt(owners.size())), "col", random.nextInt(2));
        List<ItemId> row = model.rows().getOrDefault(area, List.of()).stream()
                .filter(owners::contains)
                .toList();
        int at = random.nextInt(row.size() + 1);
        return new Spot(area, at < row.size() ? row.get(at) : null);
    }
}
