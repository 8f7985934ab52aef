package org.pandocms.core.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.testing.World;

class StructureTest {
    @RegisterExtension
    final World world = new World();

    @ParameterizedTest
    @ValueSource(strings = {"", " ", " a", "a/b", "a\\b", "a?", "<a>", "..", "a\nb", "\uD83C"})
    void aNameThatCannotStandInAPathIsRefused(String name) {
        assertThat(refusalOf(() -> create(name))).isInstanceOf(StructureRefusal.InvalidName.class);
    }

    @Test
    void aNameHasAtMost100Characters() {
        create("木".repeat(100));

        assertThat(refusalOf(() -> create("木".repeat(101)))).isInstanceOf(StructureRefusal.InvalidName.class);
    }

    @Test
    void siblingsCannotShareANameInAnyCase() {
        create("Ærø");

        assertThat(refusalOf(() -> create("æRØ")))
                .isEqualTo(new StructureRefusal.NameTaken(ItemPath.parse("/content"), "æRØ", "æRØ 2"));
    }

    @Test
    void anItemCannotMoveBelowItself() {
        ItemId top = world.folder("/content/Top");
        ItemId below = world.folder("/content/Top/Below");

        assertThat(world.refusal(World.changing(top, item -> item.placedAt(below, item.name()))))
                .isInstanceOf(StructureRefusal.Cycle.class);
    }

    @Test
    void aParentCannotGoWithoutItsChildren() {
        ItemId top = world.folder("/content/Top");
        world.folder("/content/Top/Below");

        assertThat(refusalOf(() -> world.commit(changes -> {
                    changes.tree().remove(top);
                    return top;
                })))
                .isInstanceOf(StructureRefusal.HasChildren.class);
    }

    @Test
    void packagedItemsCannotBeDeletedOrMoved() {
        assertThat(refusalOf(() -> world.commit(World.deleting(SystemIds.MEDIA_LIBRARY))))
                .isInstanceOf(StructureRefusal.Packaged.class);
        assertThat(refusalOf(() -> world.move(SystemIds.SITES, SystemIds.CONTENT)))
                .isInstanceOf(StructureRefusal.Packaged.class);
    }

    @Test
    void theTreeHasAtMost100Levels() {
        IntStream.range(1, 100).forEach(level -> world.folder("/content" + "/a".repeat(level)));

        assertThat(refusalOf(() -> world.folder("/content" + "/a".repeat(100))))
                .isInstanceOf(StructureRefusal.TooDeep.class);
    }

    private void create(String name) {
        world.commit(new CreateItem("/content", name, "/templates/Page", World.EN, Map.of()));
    }
}
