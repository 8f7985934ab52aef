package org.pandocms.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.clones.CloneItem;
import org.pandocms.core.copying.DuplicateItem;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.history.HistoryRefusal;
import org.pandocms.core.history.UndoChangeSet;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.placing.RenameItem;
import org.pandocms.core.publishing.LiveStatus;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;
import org.pandocms.core.versions.AddVersion;
import org.pandocms.core.versions.RemoveVersion;

/** What an edit does under a workflow, and that nothing unapproved goes live. */
class DraftsTest {
    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);

    @Test
    void aNewItemIsADraftAndGoesLiveOnlyOnceItIsApproved() {
        ItemId story = room.article("Story");
        assertThat(room.states(story)).isEqualTo("Draft");
        assertThat(world.draft().require(story).text(SystemFields.WORKFLOW)).isEqualTo(room.workflow.braced());
        assertThat(room.publish(story).heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.AwaitsApproval(EN, "Draft"));
        room.run(room.ann, story, "submit");
        world.publishSubtree(room.home);
        assertThat(room.live(story, "Title")).isEqualTo("not live");

        room.run(room.bob, story, "Approve");
        assertThat(room.live(story, "Title")).isEqualTo("not live");
        room.publish(story);

        assertThat(room.live(story, "Title")).isEqualTo("Story");
        assertThat(room.live(story, "__Review")).isEmpty();
        assertThat(world.pando.publishing().timetable().status(world.draft().require(story)))
                .isEqualTo(LiveStatus.LIVE);
    }

    @Test
    void editingAnApprovedVersionStartsOneDraftAndLeavesTheApprovedOneAsItWas() {
        ItemId story = room.liveArticle("Story");
        Item approved = world.draft().require(story);

        room.edit(story, "Title", "Second");
        room.edit(story, "Title", "Third");
        room.publish(story);

        assertThat(room.states(story)).isEqualTo("Approved Draft");
        assertThat(world.draft().require(story).stored().values(new Slot(EN, 1)))
                .isEqualTo(approved.stored().values(new Slot(EN, 1)));
        assertThat(room.live(story, "Title")).isEqualTo("Story");
        assertThat(world.refusal(new SaveFields(story, EN, 1, World.fields("Title", "Sly"), null)))
                .isInstanceOf(WorkflowRefusal.ApprovedVersion.class);
    }

    @Test
    void savingTheValuesThatItHasStartsNoDraftAndChangesNoState() {
        ItemId story = room.article("Story");
        room.run(room.ann, story, "Submit");

        room.edit(story, "Title", "Story");
        assertThat(room.states(story)).isEqualTo("Review");
        room.run(room.bob, story, "Approve");
        room.edit(story, "Title", "Story");

        assertThat(room.states(story)).isEqualTo("Approved");
    }

    @Test
    void sharedValuesNameAndPlaceGoLiveAsTheyWereApproved() {
        ItemId story = room.liveArticle("Story");
        ItemId section = world.page(Newsroom.HOME + "/Section");
        room.edit(story, "Colour", "Red", "Slug", "new");
        room.as(room.ann, new RenameItem(story.toString(), "Tale"));
        world.move(story, section);
        room.edit(story, "__Sortorder", "7");

        room.publish(story);
        assertThat(room.states(story)).isEqualTo("Approved Draft");
        assertThat(world.visitor().require(story).path()).hasToString(Newsroom.HOME + "/Story");
        assertThat(room.live(story, "Colour") + room.live(story, "Slug") + room.live(story, "__Sortorder"))
                .isEqualTo("7");

        room.approve(story);
        room.publish(story);
        assertThat(world.visitor().require(story).path()).hasToString(Newsroom.HOME + "/Section/Tale");
        assertThat(room.live(story, "Colour")).isEqualTo("Red");
    }

    @Test
    void datesAndOrderTakeNoApproval() {
        ItemId story = room.liveArticle("Story");
        room.edit(story, "__Valid to", "20990101T000000Z", "__Sortorder", "3");
        assertThat(room.states(story)).isEqualTo("Approved");
    }

    @Test
    void aTranslationAnAddedVersionAndACopyAllStartAsDrafts() {
        ItemId story = room.liveArticle("Story");
        room.as(room.ann, new AddVersion(story.toString(), DA, EN));
        room.as(room.ann, new AddVersion(story.toString(), EN, null));
        ItemId copy = room.as(room.ann, new DuplicateItem(story.toString(), null));

        room.publish(story, copy);

        assertThat(room.states(story)).isEqualTo("Approved Draft");
        assertThat(room.states(copy)).isEqualTo("Draft Draft");
        assertThat(world.visitor().require(story).languages()).containsExactly(EN);
        assertThat(room.live(copy, "Title")).isEqualTo("not live");
    }

    @Test
    void anAuthorCanNeitherSetAStateNorLeaveTheWorkflow() {
        ItemId story = room.article("Story");
        for (String field : List.of("__Workflow state", "__Workflow", "__Default workflow", "__Review")) {
            world.refusal(room.ann, new SaveFields(story, EN, 0, World.fields(field, ""), null));
        }
        world.refusal(
                room.ann,
                new CreateItem(Newsroom.HOME, "Sly", "/templates/Article", EN, World.fields("__Default workflow", "")));
    }

    @Test
    void removingTheDraftTakesItsSharedValuesAlong() {
        ItemId story = room.liveArticle("Story");
        room.edit(story, "Colour", "Red");

        room.as(room.ann, new RemoveVersion(story.toString(), EN, 2));
        room.publish(story);

        assertThat(room.live(story, "Colour")).isEmpty();
        assertThat(world.draft().require(story).text("Colour")).isEmpty();
    }

    @Test
    void anUndoTakesADraftBackButNeverChangesWhatIsApproved() {
        ItemId story = room.liveArticle("Story");
        room.edit(story, "Title", "Second");
        room.as(room.ann, new UndoChangeSet(world.commits()));
        assertThat(room.states(story)).isEqualTo("Approved");

        room.edit(story, "Title", "Third");
        long started = world.commits();
        room.edit(story, "Colour", "Red");
        assertThat(world.refusal(room.ann, new UndoChangeSet(started)))
                .isInstanceOf(WorkflowRefusal.UndoOfApproved.class);

        room.edit(story, "Title", "Fourth");
        room.edit(story, "Title", "A slip");
        room.as(room.ann, new UndoChangeSet(world.commits()));
        assertThat(world.draft().require(story).text("Title")).isEqualTo("Fourth");

        room.edit(story, "Title", "Fifth");
        long last = world.commits();
        room.approve(story);
        assertThat(world.refusal(room.ann, new UndoChangeSet(last))).isInstanceOf(WorkflowRefusal.UndoOfApproved.class);
        assertThat(world.refusal(new UndoChangeSet(world.commits()))).isInstanceOf(HistoryRefusal.NotUndoable.class);
    }

    @Test
    void aChangeOfAPagesOwnContentIsAChangeOfThePage() {
        ItemId story = room.article("Story");
        ItemId words = room.content(story, "First");
        room.approve(story);
        room.publish(story);

        room.edit(words, "Text", "Second");
        room.publish(story, words);
        assertThat(room.states(story) + ", " + room.states(words)).isEqualTo("Approved Draft, Approved Draft");
        assertThat(room.live(words, "Text")).isEqualTo("First");

        room.approve(story);
        room.publish(story);
        assertThat(room.live(words, "Text")).isEqualTo("Second");
    }

    @Test
    void deletedContentStaysLiveUntilThePageIsApprovedWithoutIt() {
        ItemId story = room.article("Story");
        ItemId words = room.content(story, "First");
        room.approve(story);
        room.publish(story);

        room.as(room.ann, new DeleteItem(words.toString(), OnLinks.LEAVE));
        world.publishSubtree(room.home);
        assertThat(room.live(words, "Text")).isEqualTo("First");

        room.approve(story);
        assertThat(room.publish(story).removed()).containsExactly(words);
    }

    @Test
    void aCloneGetsNothingOfItsSourcesDraftAndItsOwnEditsWait() {
        ItemId story = room.liveArticle("Story");
        ItemId clone = world.commit(
                new CloneItem(story.toString(), Destination.under(Newsroom.HOME), "Clone", ClonePolicy.FOLLOW));
        room.edit(story, "Title", "Draft words", "Colour", "Red");
        room.publish(clone);
        assertThat(room.live(clone, "Title") + room.live(clone, "Colour")).isEqualTo("Story");

        room.edit(clone, "Title", "Own words");
        room.publish(clone);
        assertThat(room.live(clone, "Title")).isEqualTo("Story");
    }

    @Test
    void aStateCanBeClosedToWritersAndCannotBeDeletedWhileItIsInUse() {
        ItemId review = world.id(Newsroom.FLOW + "/Review");
        world.set(review, "__Security", "ar|sitecore\\Author|pe|-workflowState:write|-workflowState:delete|");
        ItemId story = room.article("Story");
        room.run(room.ann, story, "Submit");

        assertThat(world.refusal(room.ann, new SaveFields(story, EN, 0, World.fields("Colour", "Red"), null)))
                .isInstanceOf(WorkflowRefusal.ClosedState.class);
        assertThat(world.refusal(room.ann, new DeleteItem(story.toString(), OnLinks.LEAVE)))
                .isInstanceOf(WorkflowRefusal.ClosedState.class);
        room.as(room.bob, new SaveFields(story, EN, 0, World.fields("Title", "Better"), null));
        assertThat(world.refusal(new DeleteItem(Newsroom.FLOW, OnLinks.LEAVE)))
                .isInstanceOf(WorkflowRefusal.StateInUse.class);
    }
}
