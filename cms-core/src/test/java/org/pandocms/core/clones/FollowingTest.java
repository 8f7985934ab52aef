package org.pandocms.core.clones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.placing.Destination.under;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;
import static org.pandocms.core.testing.World.author;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.modelling.ChangeField;
import org.pandocms.core.modelling.ChangeTemplate;
import org.pandocms.core.placing.MoveItem;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.structure.StructureRefusal;
import org.pandocms.core.templates.Scope;
import org.pandocms.core.versions.AddVersion;

class FollowingTest extends ClonedSource {
    @ParameterizedTest
    @CsvSource({"FOLLOW, own: Mine, field", "OVERWRITE, clone: Theirs,"})
    void aPolicyAppliesChangesOfStructureInTheSameChangeSet(ClonePolicy policy, String title, String notice) {
        cloneWith(policy);
        world.set(world.id("/content/t"), "Title", "Mine");

        changeTheSource();

        assertThat(world.outline("/content/t")).isEqualTo("t(b(a) d new(deep))");
        assertThat(world.item("/content/t/b").in(DA).text("Title")).isEqualTo("Dansk");
        assertThat(world.value("/content/t", "Title")).isEqualTo(title);
        assertThat(notices()).isEqualTo(notice == null ? List.of() : List.of("t " + notice));
    }

    @ParameterizedTest
    @CsvSource({"true, t(b(a) d new(deep)), clone: Theirs, 1", "false, t(a b c), own: Mine, 0"})
    void askingLeavesANoticeForEachToAcceptOrReject(boolean accept, String outline, String title, int danish) {
        cloneWith(ClonePolicy.ASK);
        world.set(world.id("/content/t"), "Title", "Mine");
        changeTheSource();
        assertThat(world.outline("/content/t")).isEqualTo("t(a b c)");
        assertThat(notices()).containsExactlyInAnyOrder("t child", "t field", "a move", "b version", "c rename");

        Notices.within(world.item("/content/t"), true)
                .forEach(open -> world.commit(new AnswerNotice(
                        open.item().id().toString(), open.notice().key(), accept)));

        assertThat(world.outline("/content/t")).isEqualTo(outline);
        assertThat(world.value("/content/t", "Title")).isEqualTo(title);
        assertThat(world.item("/content/t/b").in(DA).version()).isEqualTo(danish);
        assertThat(notices()).isEmpty();
        assertThat(world.refusal(new AnswerNotice("/content/t", "move", true)))
                .isInstanceOf(CloneRefusal.NoSuchNotice.class);
    }

    @Test
    void aNewVersionOfTheSourceKeepsTheOverrides() {
        cloneWith(ClonePolicy.FOLLOW);
        world.set(world.id("/content/t"), "Title", "Mine");

        world.commit(new AddVersion("/content/s", EN, null));
        world.set(world.id("/content/s"), "Body", "<p>Two</p>");

        assertThat(world.item("/content/t"))
                .returns(2, Item::version)
                .returns("Mine", item -> item.text("Title"))
                .returns("<p>Two</p>", item -> item.text("Body"));
        assertThat(world.item("/content/t").atVersion(1).text("Body")).isEmpty();
    }

    @Test
    void whatCannotBeAppliedLeavesANoticeAndWhatAuthorsDidStays() {
        cloneWith(ClonePolicy.FOLLOW);
        world.page("/content/t/new");
        world.commit(new DeleteItem("/content/t/a", OnLinks.LEAVE));
        world.commit(new RenameItem("/content/t/c", "mine"));

        world.page("/content/s/new");
        world.commit(new MoveItem("/content/s/a", under("/content/s/c"), null));
        world.commit(new RenameItem("/content/s/c", "d"));
        world.commit(new MoveItem("/content/s/b", under("/content"), null));

        assertThat(world.outline("/content/t")).isEqualTo("t(b mine new)");
        assertThat(notices()).containsExactly("t child", "b move");
        assertThat(world.refusal(new AnswerNotice("/content/t", null, true)))
                .isInstanceOf(StructureRefusal.NameTaken.class);
        world.commit(new AnswerNotice("/content/t/b", "move", true));
        assertThat(world.outline("/content/t")).isEqualTo("t(mine new)");
    }

    @Test
    void followingTakesNoRightToTheClonesAndNeitherDoesItsUndo() {
        cloneWith(ClonePolicy.FOLLOW);
        world.openToAuthors("/content/s");
        world.set(world.id("/content/t"), "__Security", "ar|sitecore\\Everyone|pe|-*|pd|-*|");

        world.pando.journal().commit(author(), new CreateItem("/content/s", "new", "/templates/Page", EN, Map.of()));
        assertThat(world.outline("/content/t")).isEqualTo("t(a b c new)");
        world.pando.journal().commit(author(), new UndoChangeSet(world.commits()));

        assertThat(world.outline("/content/t")).isEqualTo("t(a b c)");
    }

    @Test
    void aCloneTakesItsSourcesNewTemplateWithItsOverrides() {
        ItemId product = world.template("Product", "Title");
        cloneWith(ClonePolicy.FOLLOW);
        world.set(world.id("/content/t"), "Title", "Mine");

        world.commit(new ChangeTemplate("/content/s", "/templates/Product"));

        assertThat(world.item("/content/t").templateId()).isEqualTo(product);
        assertThat(world.value("/content/t", "Title")).isEqualTo("own: Mine");
    }

    @Test
    void aCloneThatAnUndoTookAwayComesAgain() {
        cloneWith(ClonePolicy.ASK);
        world.page("/content/s/new");
        world.commit(new AnswerNotice("/content/t", null, true));

        world.commit(new UndoChangeSet(world.commits()));

        assertThat(notices()).containsExactly("t child");
        world.commit(new AnswerNotice("/content/t", null, true));
        assertThat(world.outline("/content/t")).isEqualTo("t(a b c new)");
    }

    @Test
    void aCloneThatWasMadeAfterAChangeFollowsItsUndo() {
        world.commit(new DeleteItem("/content/s/a", OnLinks.LEAVE));
        long deletion = world.commits();
        cloneWith(ClonePolicy.FOLLOW);

        world.commit(new UndoChangeSet(deletion));

        assertThat(world.outline("/content/t")).isEqualTo("t(a b c)");
    }

    @Test
    void anUndoGivesNoCloneANameThatIsTakenSince() {
        cloneWith(ClonePolicy.FOLLOW);
        world.commit(new RenameItem("/content/s/a", "d"));
        long renaming = world.commits();
        world.page("/content/t/a");

        assertThat(world.refusal(new UndoChangeSet(renaming)).message()).contains("/content/t/d has lost its name");
    }

    @Test
    void aSettledNoticeDoesNotComeBack() {
        cloneWith(ClonePolicy.FOLLOW);
        ItemId clone = world.id("/content/t");
        world.set(clone, "Title", "Mine");
        world.set(world.id("/content/s"), "Title", "Theirs");

        world.set(clone, "Title", null);
        world.set(clone, "Title", "Mine again");

        assertThat(notices()).isEmpty();
    }

    @Test
    void valuesThatOnlyMoveToAnotherScopeOrTemplateOverwriteNothing() {
        world.template("Product", "Title");
        world.set(world.id("/content/s"), "Title", "Theirs");
        world.set(cloneWith(ClonePolicy.OVERWRITE), "Title", "Mine");

        world.commit(new ChangeField("/templates/Page/Data/Title", null, Scope.SHARED, false));
        assertThat(world.value("/content/t", "Title")).isEqualTo("own: Mine");
        world.commit(new ChangeTemplate("/content/s", "/templates/Product"));
        assertThat(world.value("/content/t", "Title")).isEqualTo("own: Mine");
    }

    @Test
    void anAcceptedVersionShowsWhatItsSourceShows() {
        world.set(world.id("/templates/Page/__Standard Values"), DA, "Title", "$name");
        ItemId clone = cloneWith(ClonePolicy.ASK);
        world.commit(new AddVersion("/content/s", DA, null));
        world.set(world.id("/content/s"), DA, "Title", null);

        world.commit(new AnswerNotice("/content/t", null, true));
        world.set(world.id("/content/s"), DA, "Title", "Dansk");

        assertThat(world.value(clone, DA, "Title")).isEqualTo("clone: Dansk");
    }

    private List<String> notices() {
        return Notices.within(world.item("/content/t"), true).stream()
                .map(open ->
                        open.item().name() + " " + open.notice().what().name().toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void aNoticeSaysWhatHappenedAndWhatAcceptingDoes() {
        world.set(cloneWith(ClonePolicy.ASK), "Title", "Mine");

        changeTheSource();

        assertThat(Notices.within(world.item("/content/t"), true))
                .extracting(Notices.Open::message)
                .containsExactlyInAnyOrder(
                        "The source has a new child, 'new'. Accept to clone it here.",
                        "The source has changed 'Title' in en, which this clone overrides. Accept to show the source's value.",
                        "The source has moved. Accept to move this clone alike.",
                        "The source has a new version in da. Accept to add one that shows it.",
                        "The source is now named 'd'. Accept to rename this clone.");
    }
}
