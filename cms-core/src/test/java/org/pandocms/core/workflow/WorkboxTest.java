package org.pandocms.core.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

class WorkboxTest {
    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final Reviews reviews = world.pando.publishing().reviews();
    private final ItemId story = room.article("Story");

    @Test
    void aTaskGoesFromItsWriterToTheApproversToThePublishers() {
        room.content(story, "Own");
        assertThat(waitingFor()).isEqualTo("ann");
        assertThat(world.pando.publishing().workbox().of(room.pat).all())
                .extracting(task -> task.item().id())
                .containsExactly(story);

        room.run(room.ann, story, "Submit");
        assertThat(waitingFor()).isEqualTo("bob");
        assertThat(world.pando.publishing().workbox().of(room.ann).all()).allMatch(Task::byMe);

        room.run(room.bob, story, "Approve");
        assertThat(waitingFor()).isEqualTo("pat");
        room.publish(story);
        assertThat(world.pando.publishing().workbox().of(room.pat).all()).isEmpty();
    }

    @Test
    void anAssignmentLastsUntilTheNextStep() {
        reviews.assign(read(room.ann, story), "PAT");
        assertThat(waitingFor()).isEqualTo("pat");
        assertThat(refusalOf(() -> reviews.assign(read(room.ann, story), "nobody")))
                .isInstanceOf(WorkflowRefusal.NoSuchAssignee.class);

        room.run(room.ann, story, "Submit");
        assertThat(reviews.assigneeOf(read(room.ann, story))).isEmpty();
    }

    @Test
    void aPageWithNoWorkflowCanBeHandedToAPublisherUntilItIsLive() {
        room.edit(room.home, "Title", "Welcome");
        reviews.assign(read(room.ann, room.home), "pat");
        assertThat(waitingFor()).isEqualTo("ann pat");

        room.publish(room.home);
        assertThat(waitingFor()).isEqualTo("ann");
    }

    @Test
    void aMentionIsATaskUntilTheCommentIsResolvedEvenWithNoWorkflow() {
        var pin = new Entry.Pin(ItemId.random(), room.home, SystemFields.DISPLAY_NAME);
        Entry comment =
                reviews.comment(read(room.bob, room.home), "Is this right, @Pat? Not ann@example.org or @nobody.", pin);
        assertThat(reviews.of(read(room.ann, room.home))).extracting(Entry::pin).containsExactly(pin);
        assertThat(mentioned(room.pat)).containsExactly(room.home);
        assertThat(mentioned(room.ann)).isEmpty();

        reviews.resolve(room.pat, comment.id(), true);
        assertThat(mentioned(room.pat)).isEmpty();
        reviews.resolve(room.bob, comment.id(), false);
        assertThat(mentioned(room.pat)).containsExactly(room.home);
    }

    @Test
    void whatAUserMayNotReadIsNoTaskAndHasNoComments() {
        Entry comment = reviews.comment(read(room.ann, story), "@bob look", Entry.Pin.NONE);
        world.set(story, "__Security", "au|sitecore\\bob|pe|-item:read|");

        assertThat(world.pando.publishing().workbox().of(room.bob).all()).isEmpty();
        assertThat(refusalOf(() -> reviews.resolve(room.bob, comment.id(), true)))
                .isInstanceOf(WorkflowRefusal.NoSuchComment.class);
        assertThat(reviews.people(read(room.ann, story), "", 10))
                .extracting(User::localName)
                .containsExactly("ann", "pat");
        assertThat(refusalOf(() -> reviews.comment(read(room.ann, story), " ", Entry.Pin.NONE)))
                .isInstanceOf(WorkflowRefusal.EmptyComment.class);
    }

    private String waitingFor() {
        return Stream.of(room.ann, room.bob, room.pat)
                .filter(user -> world.pando.publishing().workbox().of(user).all().stream()
                        .anyMatch(Task::forMe))
                .map(User::localName)
                .collect(Collectors.joining(" "));
    }

    private List<ItemId> mentioned(User user) {
        return world.pando.publishing().workbox().of(user).all().stream()
                .filter(Task::mentionsMe)
                .map(task -> task.item().id())
                .toList();
    }

    private Item read(User user, ItemId id) {
        return world.pando.readers().draft(user, EN).require(id);
    }

    @Test
    void nobodyIsAssignedWhatTheyMayNotReadAndVisitorsLearnOfNoAssignment() {
        world.set(story, "__Security", "au|sitecore\\bob|pe|-item:read|");
        Item live = world.visitor().require(room.home);

        assertThat(refusalOf(() -> reviews.assign(read(room.ann, story), "bob")))
                .isInstanceOf(WorkflowRefusal.NoSuchAssignee.class);
        assertThat(refusalOf(() -> reviews.of(live))).isInstanceOf(RightsRefusal.class);
        assertThat(refusalOf(() -> reviews.assigneeOf(live))).isInstanceOf(RightsRefusal.class);
        assertThat(refusalOf(() ->
                        world.pando.publisher().asIfApproved(User.VISITOR, PublishItems.withParts(List.of(story)))))
                .isInstanceOf(RightsRefusal.class);
        assertThat(refusalOf(() -> world.pando.publisher().resolve(User.VISITOR, List.of(story.toString()))))
                .isInstanceOf(RightsRefusal.class);
    }

    @Test
    void aPublishEndsNoOtherItemsAssignment() {
        reviews.assign(read(room.ann, story), "pat");
        room.edit(room.home, "Title", "Welcome");

        room.publish(room.home);

        assertThat(reviews.assigneeOf(read(room.ann, story))).contains(room.pat.name());
    }

    @Test
    void aTasksLastStepIsOneOfItsOwnVersion() {
        room.run(room.ann, story, "Submit");
        reviews.comment(read(room.bob, story), "Later", Entry.Pin.NONE);
        assertThat(world.pando.publishing().workbox().of(room.bob).all())
                .singleElement()
                .extracting(task -> task.lastStep().command())
                .isEqualTo("Submit");

        room.run(room.bob, story, "Approve");
        room.edit(story, "Title", "Again");

        assertThat(world.pando.publishing().workbox().of(room.ann).all())
                .singleElement()
                .extracting(Task::lastStep)
                .isNull();
    }
}
