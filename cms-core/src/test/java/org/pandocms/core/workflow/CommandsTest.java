package org.pandocms.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.publishing.Releases;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

class CommandsTest {
    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final ItemId story = room.article("Story");

    @Test
    void aCommandTakesItsRightAndItsState() {
        assertThat(refusalOf(() -> room.run(room.bob, story, "Approve")).message())
                .contains("'Draft' has no command 'Approve'. It has Submit.");
        room.run(room.ann, story, "Submit");
        assertThat(refusalOf(() -> room.run(room.ann, story, "Approve"))).isInstanceOf(WorkflowRefusal.MayNotRun.class);
        assertThat(refusalOf(() -> room.run(room.bob, room.home, "Approve")))
                .isInstanceOf(WorkflowRefusal.InNoWorkflow.class);
        assertThat(Workflows.standing(read(room.bob)).orElseThrow().commands())
                .extracting(Workflow.Command::name)
                .containsExactly("Approve", "Reject");

        world.deny(Newsroom.HOME + "/Story", "write");
        assertThat(refusalOf(() -> room.run(room.bob, story, "Approve"))).isInstanceOf(RightsRefusal.Denied.class);
    }

    @Test
    void aPageMovesWithItsOwnContentFromAnyStateAndWithSharedContentFromTheSame() {
        ItemId own = room.content(story, "Own");
        world.template("Notice", "Text");
        world.standardValues("Notice", "__Default workflow", room.workflow.braced());
        ItemId shared = world.create("/content/Site/Notice", "/templates/Notice");
        ItemId late = world.create("/content/Site/Late", "/templates/Notice");
        room.show(story, shared);
        room.run(room.ann, story, "Submit");
        ItemId added = room.content(story, "Added");
        room.show(story, late);

        Transition approval = Workflows.rehearse(read(room.bob), "Approve");
        assertThat(approval.moves())
                .extracting(move -> move.item().id())
                .containsExactlyInAnyOrder(story, own, shared, added);
        assertThat(approval.staying()).extracting(Item::id).containsExactly(late);
        room.run(room.bob, story, "Approve");

        assertThat(Stream.of(story, own, shared, added, late).map(room::states))
                .containsExactly("Approved", "Approved", "Approved", "Approved", "Draft");
        assertThat(room.publish(story).published())
                .contains(story, own, shared, added)
                .doesNotContain(late);
    }

    @Test
    void newMediaGoesAlong() {
        ItemId picture = world.create(
                "/media library/Owl", "/templates/System/Media/Image", "__Default workflow", room.workflow.braced());
        world.openToAuthors("/media library");
        room.edit(room.content(story, "Own"), "Picture", "<image mediaid=\"" + picture.braced() + "\" />");

        room.approve(story);

        assertThat(room.states(picture)).isEqualTo("Approved");
        assertThat(room.publish(story).published()).contains(picture);
    }

    @Test
    void whatHasChangedSinceTheApproverLookedIsNotApproved() {
        ItemId own = room.content(story, "Own");
        room.run(room.ann, story, "Submit");
        long seen = world.commits();
        room.edit(own, "Text", "Sly");

        assertThat(refusalOf(() -> world.pando
                        .publishing()
                        .workflows()
                        .run(room.bob, new RunCommand(story.toString(), EN, "Approve", "", "", seen, Set.of()))))
                .isInstanceOf(WorkflowRefusal.ChangedMeanwhile.class);
    }

    @Test
    void withFourEyesNobodyApprovesWhatTheyHaveWrittenAnyOf() {
        world.set(room.workflow, "Four eyes", "1");
        ItemId own = room.content(story, "Own");
        room.as(room.bob, new SaveFields(own, EN, 0, World.fields("Text", "Bob's"), null));
        room.edit(own, "Text", "Ann's again");
        room.run(room.ann, story, "Submit");

        assertThat(refusalOf(() -> room.run(room.bob, story, "Approve"))).isInstanceOf(WorkflowRefusal.OwnWork.class);
        room.run(World.ADMIN, story, "Approve");
        room.edit(story, "Title", "Second");
        room.approve(story);
        assertThat(room.states(story)).isEqualTo("Approved Approved");
    }

    @Test
    void aValidationActionStopsTheCommandForAFaultInAnyPart() {
        ItemId action = world.create(Newsroom.FLOW + "/Draft/Submit/Check", WorkflowIds.VALIDATION_ACTION.toString());
        world.create("/templates/Words/Data/Text/Needed", "/templates/System/Validation Rule", "Kind", "Required");
        room.edit(room.content(story, "Own"), "Text", "");

        assertThat(refusalOf(() -> room.run(room.ann, story, "Submit")).message())
                .contains("Own fails validation", "Text");
        assertThat(room.states(story)).isEqualTo("Draft");
        world.set(action, "Max Result", "Error");
        room.run(room.ann, story, "Submit");
    }

    @Test
    void aPublishActionPutsWhatWasApprovedLiveForAnApproverWhoMayNotPublish() {
        world.create(Newsroom.FLOW + "/Approved/Publish", WorkflowIds.PUBLISH_ACTION.toString());
        ItemId own = room.content(story, "Own");

        room.approve(story);

        assertThat(room.live(story, "Title") + room.live(own, "Text")).isEqualTo("StoryOwn");
        assertThat(world.pando.publishing().releases().list(room.ann, 0, 1).items())
                .extracting(Releases.Entry::author, Releases.Entry::note)
                .containsExactly(tuple("sitecore\\bob", "Approve: Story"));
        assertThat(world.pando.publishing().bundles().waiting(room.ann)).isEmpty();
    }

    @Test
    void aMailOrACallThatCannotBeSentLeavesTheStepAndIsShown() {
        world.create(
                Newsroom.FLOW + "/Review/Tell",
                WorkflowIds.MAIL_ACTION.toString(),
                "To",
                "Approver",
                "Subject",
                "Look");
        world.create(
                Newsroom.FLOW + "/Review/Call",
                WorkflowIds.WEBHOOK_ACTION.toString(),
                "URL",
                "http://localhost/not-allowed");

        room.run(room.ann, story, "Submit");
        world.pando.outbox().sendDue();

        assertThat(room.states(story)).isEqualTo("Review");
        assertThat(world.pando.outbox().troubleAbout(read(room.ann))).hasSize(2);
    }

    @Test
    void theHistoryHasEachStepWithItsComment() {
        room.run(room.ann, story, "Submit");
        world.pando
                .publishing()
                .workflows()
                .run(room.bob, new RunCommand(story.toString(), EN, "Reject", " Needs a picture ", "ann", 0, Set.of()));

        assertThat(world.pando.publishing().reviews().of(read(room.pat)))
                .extracting(Entry::author, Entry::command, Entry::from, Entry::to, Entry::text, Entry::assignee)
                .containsExactly(
                        tuple("sitecore\\ann", "Submit", "Draft", "Review", "", ""),
                        tuple("sitecore\\bob", "Reject", "Review", "Draft", "Needs a picture", "sitecore\\ann"));
        assertThat(refusalOf(() -> world.pando
                                .publishing()
                                .workflows()
                                .run(room.ann, new RunCommand(story.toString(), EN, "Submit", "x".repeat(4_001))))
                        .kind())
                .isEqualTo(Refusal.Kind.TOO_LARGE);
    }

    private Item read(User user) {
        return world.pando.readers().draft(user, EN).require(story);
    }
}
