package org.pandocms.core.clones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.ADMIN;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.fields;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.journal.Action;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.placing.SortChildren;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.recycling.RecycleBin;
import org.pandocms.core.recycling.RestoreItem;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

class MirrorsTest extends ClonedSource {
    @Test
    void aMirrorFollowsInEverythingAndCannotBeChanged() {
        cloneWith(ClonePolicy.MIRROR);
        changeTheSource();
        world.commit(new MoveItem("/content/s/new", Destination.before("/content/s/b"), null));
        world.commit(new RemoveVersion("/content/s/b", DA, 1));
        ItemId deleted = world.commit(new DeleteItem("/content/s/d", OnLinks.LEAVE));

        assertThat(world.outline("/content/t")).isEqualTo("t(new(deep) b(a))");
        assertThat(world.item("/content/t/b").languages()).containsExactly(EN);
        assertThat(world.pando.recycleBin().list(ADMIN, 0, 9).items())
                .extracting(RecycleBin.Entry::id)
                .containsExactly(deleted);
        assertThat(List.<Action<?>>of(
                        new SaveFields("/content/t", EN, 0, fields("Title", "Mine"), null),
                        new CreateItem("/content/t", "own", "/templates/Page", EN, Map.of()),
                        new AddVersion("/content/t", DA, null),
                        new RenameItem("/content/t/b", "x"),
                        new SortChildren("/content/t", null, List.of("b")),
                        new UncloneItem("/content/t/b"),
                        new DeleteItem("/content/t/b", OnLinks.LEAVE)))
                .allSatisfy(action -> assertThat(world.refusal(action)).isInstanceOf(StructureRefusal.Mirrored.class));
    }

    @Test
    void aMirrorGoesAndComesBackWithItsSourceAndCatchesUpWhenRestored() {
        ItemId mirror = cloneWith(ClonePolicy.MIRROR);
        ItemId source = world.commit(new DeleteItem("/content/s", OnLinks.LEAVE));
        assertThat(world.draft().item(mirror)).isEmpty();
        world.commit(new RestoreItem(source.toString(), null, null));
        assertThat(world.outline("/content/t")).isEqualTo("t(a b c)");

        world.commit(new DeleteItem("/content/t", OnLinks.LEAVE));
        changeTheSource();
        world.commit(new DeleteItem("/content/s/d", OnLinks.LEAVE));
        world.commit(new RestoreItem(mirror.toString(), null, null));

        assertThat(world.outline("/content/t")).isEqualTo("t(b(a) new(deep))");
    }

    @Test
    void aMirrorCanBecomeAnOrdinaryCloneButNotTheOtherWayRound() {
        cloneWith(ClonePolicy.MIRROR);

        world.commit(new SetClonePolicy("/content/t", ClonePolicy.ASK));
        world.set(world.id("/content/t/a"), "Title", "Mine");

        assertThat(world.item("/content/t/a").clonePolicy()).contains(ClonePolicy.ASK);
        assertThat(world.refusal(new SetClonePolicy("/content/t", ClonePolicy.MIRROR)))
                .isInstanceOf(CloneRefusal.NoLaterMirror.class);
    }

    @Test
    void aCloneOfAMirrorKeepsALanguageThatTheSourceLoses() {
        world.set(world.id("/content/s"), DA, "Title", "Dansk");
        cloneWith(ClonePolicy.MIRROR);
        ItemId clone = world.commit(new CloneItem("/content/t", under("/content"), "u", ClonePolicy.FOLLOW));

        world.commit(new RemoveVersion("/content/s", DA, 1));

        assertThat(world.value(clone, DA, "Title")).isEqualTo("own: Dansk");
    }

    @Test
    void aCloneOfAMirrorKeepsItsLinksToItselfWhenTheMirrorGoes() {
        world.set(world.id("/content/s"), "Picture", "<image mediaid='" + world.id("/content/s/a") + "'/>");
        cloneWith(ClonePolicy.MIRROR);
        world.commit(new CloneItem("/content/t", under("/content"), "u", ClonePolicy.FOLLOW));

        world.commit(new DeleteItem("/content/t", OnLinks.LEAVE));

        assertThat(world.value("/content/u", "Picture"))
                .contains(world.id("/content/u/a").braced());
    }

    @Test
    void aMirrorIsNeverInTheWayOfAnUndo() {
        cloneWith(ClonePolicy.MIRROR);
        world.commit(new DeleteItem("/content/s/a", OnLinks.LEAVE));
        long deletion = world.commits();
        world.commit(new DeleteItem("/content/t", OnLinks.LEAVE));

        world.commit(new UndoChangeSet(deletion));

        assertThat(world.outline("/content/s")).isEqualTo("s(a b c)");
    }

    @Test
    void anUndoMakesAMirrorAgainOnlyOfWhatIsUnchangedAndThatCatchesUp() {
        cloneWith(ClonePolicy.MIRROR);
        world.commit(new UncloneItem("/content/t"));
        long uncloning = world.commits();
        world.page("/content/t/mine");
        assertThat(world.refusal(new UndoChangeSet(uncloning)).message()).contains("/content/t has new children");
        world.commit(new UndoChangeSet(world.commits()));
        world.page("/content/s/new");

        world.commit(new UndoChangeSet(uncloning));
        assertThat(world.outline("/content/t")).isEqualTo("t(a b c new)");

        world.commit(new UndoChangeSet(world.commits()));
        assertThat(world.item("/content/t").source()).isEmpty();
    }

    @Test
    void aPartOfAMirrorCannotBeRestoredElsewhere() {
        cloneWith(ClonePolicy.MIRROR);
        ItemId part = world.id("/content/t/a");
        world.commit(new DeleteItem("/content/s/a", OnLinks.LEAVE));

        assertThat(world.refusal(new RestoreItem(part.toString(), "/content", null)))
                .isInstanceOf(StructureRefusal.Mirrored.class);
    }

    @Test
    void aMirrorOfAMirrorThatOneMoveMakesAndChangesIsWhole() {
        cloneWith(ClonePolicy.MIRROR);
        world.commit(new CloneItem("/content/s", under("/content"), "u", ClonePolicy.MIRROR));
        world.page("/content/box");
        Stream.of("/content/t", "/content/u").forEach(mirror -> world.move(world.id(mirror), world.id("/content/box")));

        world.move(world.id("/content/box"), world.id("/content/s/a"));

        assertThat(world.outline("/content/s/a/box/t/a/box/u")).isEqualTo("u(a(box) b c)");
        assertThat(world.outline("/content/s/a/box/u/a/box/t")).isEqualTo("t(a(box) b c)");
    }

    @Test
    void anItemCannotMoveIntoItsOwnMirrorWhichWouldGoAndTakeItAlong() {
        cloneWith(ClonePolicy.MIRROR);

        assertThat(world.refusal(new MoveItem("/content/s/a", under("/content/t/a"), null)))
                .isInstanceOf(StructureRefusal.Mirrored.class);
    }

    @Test
    void aLinkOnAMirrorFollowsItsTargetOutOfTheSubtree() {
        ItemId deep = world.page("/content/s/a/deep");
        world.set(world.id("/content/s"), "Picture", "<image mediaid='" + deep + "'/>");
        cloneWith(ClonePolicy.MIRROR);
        assertThat(world.value("/content/t", "Picture"))
                .contains(world.id("/content/t/a/deep").braced());

        world.commit(new MoveItem("/content/s/a", under("/content"), null));

        assertThat(world.value("/content/t", "Picture")).contains(deep.toString());
    }

    @Test
    void aMirrorOfAProtectedItemCanBeDeleted() {
        world.set(world.id("/content/s"), "__Read Only", "1");
        ItemId mirror = cloneWith(ClonePolicy.MIRROR);

        world.commit(new DeleteItem("/content/t", OnLinks.LEAVE));

        assertThat(world.draft().item(mirror)).isEmpty();
    }

    @Test
    void aMirrorShowsACopyOfItselfWithinItsSourceOnceThatIsUncloned() {
        cloneWith(ClonePolicy.MIRROR);
        world.commit(new CloneItem("/content/t/a", under("/content/s"), "again", ClonePolicy.FOLLOW));
        assertThat(world.outline("/content/t")).isEqualTo("t(a b c)");

        world.commit(new UncloneItem("/content/s/again"));

        assertThat(world.outline("/content/t")).isEqualTo("t(a again b c)");
    }

    @Test
    void aMirrorWhosePlaceIsTakenStaysAwayWhenItsSourceComesBack() {
        ItemId mirror = cloneWith(ClonePolicy.MIRROR);
        ItemId source = world.commit(new DeleteItem("/content/s", OnLinks.LEAVE));
        ItemId newcomer = world.page("/content/t");

        world.commit(new RestoreItem(source.toString(), null, null));

        assertThat(world.id("/content/t")).isEqualTo(newcomer);
        assertThat(world.draft().item(mirror)).isEmpty();
    }
}
