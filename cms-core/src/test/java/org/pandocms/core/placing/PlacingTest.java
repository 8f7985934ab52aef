package org.pandocms.core.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.placing.Destination.after;
import static org.pandocms.core.placing.Destination.before;
import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;
import static org.pandocms.core.testing.World.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.copying.CopyItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Tree;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.Batch;
import org.pandocms.core.reading.Item;
import org.pandocms.core.reading.SiblingOrder;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;

class PlacingTest {
    @RegisterExtension
    final World world = new World();

    @BeforeEach
    void plant() {
        world.pages("/content/s", "/content/s/a", "/content/s/a/x", "/content/s/b", "/content/s/c", "/content/s/d");
    }

    @Test
    void aMoveWritesOneItemAndTheDescendantsComeAlong() {
        var written = world.pando.journal().commit(ADMIN, new MoveItem("/content/s/a", under("/content/s/d"), "e"));

        assertThat(written.changes()).hasSize(1);
        assertThat(world.outline("/content/s")).isEqualTo("s(b c d(e(x)))");
        assertThat(world.draft().find("/content/s/a/x")).isEmpty();
    }

    @Test
    void aPlaceThatWontDoIsRefusedByName() {
        assertThat(world.refusal(new MoveItem("/content/s/a", under("/content/s/a/x"), null)))
                .isInstanceOf(StructureRefusal.IntoOwnSubtree.class);
        assertThat(world.refusal(new MoveItem("/content/s/a", under("/content/s/a"), null)))
                .isInstanceOf(StructureRefusal.IntoOwnSubtree.class);
        assertThat(world.refusal(new MoveItem("/content/s/a", under("/nowhere"), null)))
                .isInstanceOf(PlacingRefusal.NoSuchParent.class);
        assertThat(world.refusal(new MoveItem("/content/s/a", after("/nowhere"), null)))
                .isInstanceOf(PlacingRefusal.NoSuchSibling.class);
        assertThat(world.refusal(new MoveItem("/content/s/a", after("/"), null)))
                .isInstanceOf(PlacingRefusal.BesideRoot.class);
        assertThat(world.refusal(new RenameItem("/content", "stuff"))).isInstanceOf(StructureRefusal.Packaged.class);
    }

    @Test
    void aRefusedNameComesWithOneThatWouldDo() {
        world.page("/content/s/b 2");

        assertThat(world.refusal(new RenameItem("/content/s/a", "B")))
                .extracting("proposal")
                .isEqualTo("B 3");
        assertThat(world.refusal(new RenameItem("/content/s/a", " Q: why / how? ")))
                .extracting("proposal")
                .isEqualTo("Q why how");
        world.commit(new RenameItem("/content/s/a", "A"));
        assertThat(world.outline("/content/s/a")).isEqualTo("A(x)");
    }

    @Test
    void aMoveThatWouldTakeDescendantsTooDeepIsRefused() {
        String path = "/content/deep";
        for (int depth = 2; depth < Tree.MAX_DEPTH; depth++, path += "/d") {
            world.folder(path);
        }
        String last = path.substring(0, path.length() - 2);

        assertThat(world.refusal(new MoveItem("/content/s/a", under(last), null)))
                .isInstanceOf(StructureRefusal.DescendantsTooDeep.class);
        assertThat(world.refusal(new CopyItem("/content/s/a", under(last), null)))
                .isInstanceOf(StructureRefusal.TooDeep.class);
        world.commit(new MoveItem("/content/s/b", under(last), null));
        assertThat(world.item(last + "/b").path().depth()).isEqualTo(Tree.MAX_DEPTH);
    }

    @Test
    void theDepthLimitCountsWhatLiesBelowNow() {
        String path = "/content";
        for (int depth = 2; depth < Tree.MAX_DEPTH - 1; depth++) {
            path += "/d";
            world.folder(path);
        }
        world.pages("/content/x", "/content/x/y", "/content/z");
        var down = new MoveItem("/content/x", under(path), null);
        var grow = new MoveItem("/content/z", under("/content/x/y"), null);

        assertThat(world.refusal(new Batch(List.of(grow, down))).message()).contains("Items below");
        world.commit(grow);
        assertThat(world.refusal(down)).isInstanceOf(StructureRefusal.DescendantsTooDeep.class);
        world.commit(new MoveItem("/content/x/y/z", under("/content"), null));
        world.commit(down);
        assertThat(world.item(path + "/x/y").path().depth()).isEqualTo(Tree.MAX_DEPTH);
    }

    @ParameterizedTest
    @EnumSource(SiblingOrder.class)
    void insertingBesideASiblingHoldsInEveryOrder(SiblingOrder order) {
        world.commit(new SortChildren("/content/s", order, List.of()));
        var expected = new ArrayList<>(names());
        var random = new Random(7);

        for (int i = 0; i < 25; i++) {
            int at = i < 12 ? 1 : random.nextInt(expected.size());
            boolean behind = random.nextBoolean();
            String sibling = "/content/s/" + expected.get(at);
            world.commit(new CreateItem(
                    behind ? after(sibling) : before(sibling), "n" + i, "/templates/Page", EN, Map.of(), false));
            expected.add(behind ? at + 1 : at, "n" + i);
            assertThat(names()).isEqualTo(expected);
        }
    }

    @Test
    void sortOrdersAtTheEndOfTheirRangeAreRenumbered() {
        world.set(world.id("/content/s/d"), "__Sortorder", "999999999");

        world.commit(new MoveItem("/content/s/a", after("/content/s/d"), null));

        assertThat(names()).containsExactly("b", "c", "d", "a");
    }

    @Test
    void makingRoomTakesNoRightToTheSiblings() {
        world.openToAuthors("/content/s");
        world.deny("/content/s/a", "write");
        world.set(world.id("/content/s/b"), "__Read Only", "1");

        world.pando.journal().commit(author(), new MoveItem("/content/s/d", after("/content/s/a"), null));

        assertThat(names()).containsExactly("a", "d", "b", "c");
        assertThat(world.refusal(author(), new MoveItem("/content/s/a", after("/content/s/c"), null)))
                .isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void childrenAreSortedByHandOrByARule() {
        world.pages("/content/s/10", "/content/s/9");

        world.commit(new SortChildren("/content/s", null, List.of("d", "/content/s/b")));
        world.page("/content/s/later");
        assertThat(names()).containsExactly("d", "b", "10", "9", "a", "c", "later");

        world.commit(new SortChildren("/content/s", SiblingOrder.LOGICAL, List.of()));
        assertThat(names()).containsExactly("9", "10", "a", "b", "c", "d", "later");

        world.set(world.id("/content/s/d"), "__Display name", "1st");
        world.commit(new SortChildren("/content/s", SiblingOrder.DISPLAY_NAME, List.of()));
        assertThat(names()).startsWith("d", "9");
        assertThat(world.refusal(new SortChildren("/content/s", null, List.of("/content/s/a/x"))))
                .isInstanceOf(PlacingRefusal.NotAChild.class);
    }

    @Test
    void unparentingMovesAllChildrenUpOrNone() {
        world.page("/content/s/a/B");
        assertThat(world.refusal(new UnparentItem("/content/s/a"))).isInstanceOf(StructureRefusal.NameTaken.class);

        world.commit(new RenameItem("/content/s/a/B", "y"));
        world.commit(new UnparentItem("/content/s/a"));

        assertThat(world.outline("/content/s")).isEqualTo("s(a b c d x y)");
    }

    @Test
    void aProtectedItemStaysAsItIsUntilThatIsTurnedOff() {
        ItemId x = world.id("/content/s/a/x");
        world.set(x, "__Read Only", "1");

        assertThat(List.<Action<?>>of(
                        new SaveFields(x, EN, 0, fields("Title", "New"), null),
                        new RenameItem(x.toString(), "y"),
                        new MoveItem(x.toString(), under("/content"), null),
                        new AddVersion(x.toString(), EN, null),
                        new DeleteItem("/content/s/a", OnLinks.LEAVE)))
                .allSatisfy(action -> assertThat(world.refusal(action))
                        .isEqualTo(new StructureRefusal.Protected(ItemPath.parse("/content/s/a/x"))));

        world.page("/content/s/a/x/child");
        world.set(x, "__Read Only", "", "Title", "New");
        assertThat(world.value(x, EN, "Title")).isEqualTo("own: New");
    }

    @Test
    void aCloneBesideItsSourceKeepsItsTurnWhenTheSourceGetsAnother() {
        world.commit(new CloneItem("/content/s/b", under("/content/s"), "e", ClonePolicy.FOLLOW));

        world.commit(new MoveItem("/content/s/d", before("/content/s/c"), null));

        assertThat(world.outline("/content/s")).isEqualTo("s(a(x) b d c e)");
    }

    @Test
    void standardValuesCanProtectTheirItems() {
        world.set(world.id("/templates/Page/__Standard Values"), "__Read Only", "1");

        assertThat(world.refusal(new RenameItem("/content/s/b", "e"))).isInstanceOf(StructureRefusal.Protected.class);
    }

    private List<String> names() {
        return world.item("/content/s").children().stream().map(Item::name).toList();
    }
}
