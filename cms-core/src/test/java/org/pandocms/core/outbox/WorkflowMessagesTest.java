package org.pandocms.core.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;
import org.pandocms.core.workflow.Entry;
import org.pandocms.core.workflow.RunCommand;
import org.pandocms.core.workflow.WorkflowIds;

/** What a workflow's actions and a mention send, as it arrives. */
class WorkflowMessagesTest {
    @RegisterExtension
    final Receiver receiver = new Receiver();

    private final GreenMail server = new GreenMail(MailTest.onLoopback("smtp"));
    private World world;
    private Newsroom room;

    @BeforeEach
    void start() {
        server.start();
        world = new World(World.fields(
                "PANDO_SMTP_HOST",
                "127.0.0.1",
                "PANDO_SMTP_PORT",
                Integer.toString(server.getSmtp().getPort()),
                "PANDO_SMTP_TLS",
                "none",
                "PANDO_MAIL_FROM",
                "pando@example.org",
                "PANDO_WEBHOOK_HOSTS",
                receiver.host()));
        room = new Newsroom(world);
    }

    @AfterEach
    void stop() {
        world.close();
        server.stop();
    }

    @Test
    void aStepMailsARoleAndTheWritersAndCallsItsWebhook() throws MessagingException, IOException {
        world.create(
                Newsroom.FLOW + "/Review/Tell",
                WorkflowIds.MAIL_ACTION.toString(),
                "To",
                "Approver, $authors$",
                "Subject",
                "$itemName$ is in $state$",
                "Message",
                "$user$ says: $comment$ $unknown$");
        world.create(
                Newsroom.FLOW + "/Draft/Submit/Call",
                WorkflowIds.WEBHOOK_ACTION.toString(),
                "URL",
                receiver.url("/step"));
        ItemId story = room.article("Story");
        ItemId words = room.content(story, "Own");

        world.pando
                .publishing()
                .workflows()
                .run(room.ann, new RunCommand(story.toString(), EN, "Submit", "It costs $1, $state$"));
        world.pando.outbox().sendDue();

        assertThat(recipients()).containsExactlyInAnyOrder("ann@example.org", "bob@example.org");
        assertThat(server.getReceivedMessages()[0].getSubject()).isEqualTo("Story is in Review");
        assertThat(server.getReceivedMessages()[0].getContent().toString())
                .startsWith("ann says: It costs $1, $state$ $unknown$");
        assertThat(receiver.requests).singleElement().satisfies(call -> {
            assertThat(call.json().at("/data/command").asString()).isEqualTo("Submit");
            assertThat(call.json().at("/data/parts/0").asString()).isEqualTo(words.toString());
        });
    }

    @Test
    void aMentionAndAnAssignmentAreMailed() {
        ItemId story = room.article("Story");
        Item fresh = world.pando.readers().draft(room.ann, EN).require(story);

        world.pando.publishing().reviews().comment(fresh, "@bob and @ann, look", Entry.Pin.NONE);
        world.pando.publishing().reviews().assign(fresh, "pat");
        world.pando.outbox().sendDue();

        assertThat(recipients()).containsExactlyInAnyOrder("bob@example.org", "pat@example.org");
    }

    @Test
    void aPublishCallsTheWebhooksThatListenForReleases() {
        world.create(
                "/system/Webhooks/Purge",
                "/templates/System/Webhooks/Webhook",
                "URL",
                receiver.url("/release"),
                "Events",
                "release",
                "Enabled",
                "1");

        ItemId story = room.liveArticle("Story");
        world.pando.outbox().sendDue();

        assertThat(receiver.requests)
                .singleElement()
                .satisfies(call -> assertThat(call.body()).contains("release:publish", story.toString()));
    }

    private List<String> recipients() {
        return Stream.of(server.getReceivedMessages())
                .map(message -> GreenMailUtil.getHeaders(message).replaceFirst("(?s).*\nTo: (\\S+).*", "$1"))
                .toList();
    }
}
