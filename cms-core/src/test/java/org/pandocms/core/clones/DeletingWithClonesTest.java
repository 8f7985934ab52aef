package org.pandocms.core.clones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.history.UndoSteps;
import org.pandocms.core.identity.User;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.journal.Action;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.publishing.Terms;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.DeleteWithClones;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.testing.World;

class DeletingWithClonesTest {
    @RegisterExtension
    final World world = new World();

    private ItemId bench;

    @BeforeEach
    void cloneAShop() {
        world.pages("/content/Global", "/content/Global/Bench", "/content/Global/Bench/Care", "/content/Global/Stool");
        bench = world.id("/content/Global/Bench");
        cloneOf("Global", "Germany", ClonePolicy.FOLLOW);
        cloneOf("Germany", "Austria", ClonePolicy.ASK);
        cloneOf("Global", "Mirror", ClonePolicy.MIRROR);
        world.publishSubtree(SystemIds.CONTENT);
    }

    private void cloneOf(String source, String name, ClonePolicy policy) {
        world.commit(new CloneItem("/content/" + source, Destination.under("/content"), name, policy));
    }

    private Action<ItemId> deletion() {
        return new DeleteWithClones(bench.toString(), OnLinks.LEAVE);
    }

    private static List<String> sitesWith(ContentReader reader, String page) {
        return Stream.of("Global", "Germany", "Austria", "Mirror")
                .filter(site -> reader.find("/content/" + site + "/" + page).isPresent())
                .toList();
    }

    private PublishItems removal(PublishItems.Choices choices) {
        return new PublishItems(List.of(bench.toString()), List.of(), false, false, choices);
    }

    @Test
    void clonesOfClonesGoAndOneUndoBringsThemBackFollowing() {
        world.commit(deletion());

        assertThat(sitesWith(world.draft(), "Bench")).isEmpty();
        assertThat(sitesWith(world.draft(), "Stool")).hasSize(4);

        world.commit(new UndoSteps(List.of(world.commits())));
        world.set(bench, "Title", "Back on sale");

        assertThat(sitesWith(world.draft(), "Bench/Care")).hasSize(4);
        assertThat(world.value("/content/Austria/Bench", "Title")).isEqualTo("clone: Back on sale");
    }

    @Test
    void aPublishOffersTheirRemovalAndMakesItIfAsked() {
        world.commit(deletion());
        Publisher publisher = world.pando.publisher();

        assertThat(publisher
                        .rehearse(World.ADMIN, removal(PublishItems.Choices.NONE), Terms.NONE, world.clock.instant())
                        .clonesLeftBehind())
                .hasSize(6);
        publisher.publish(World.ADMIN, removal(PublishItems.Choices.NONE));
        assertThat(sitesWith(world.visitor(), "Bench")).containsExactly("Germany", "Austria", "Mirror");

        publisher.publish(World.ADMIN, removal(PublishItems.Choices.NONE.withClones()));
        assertThat(sitesWith(world.visitor(), "Bench")).isEmpty();
        assertThat(sitesWith(world.visitor(), "Stool")).hasSize(4);
    }

    @Test
    void clonesThatWereKeptStayLiveAndAMirrorComesOff() {
        world.commit(new DeleteItem(bench.toString(), OnLinks.LEAVE));
        world.commit(new DeleteItem("/content/Austria/Bench", OnLinks.LEAVE));

        world.pando.publisher().publish(World.ADMIN, removal(PublishItems.Choices.NONE.withClones()));

        assertThat(sitesWith(world.visitor(), "Bench")).containsExactly("Germany", "Austria");
    }

    @Test
    void takingItOffSparesACloneThatTheUserMayNotPublish() {
        User publisher = world.publisher();
        world.deny("/content/Austria", "publish");
        world.commit(deletion());

        world.pando
                .publisher()
                .publish(
                        publisher,
                        new PublishItems(
                                List.of(),
                                List.of(bench.toString()),
                                false,
                                false,
                                PublishItems.Choices.NONE.withClones()));

        assertThat(sitesWith(world.visitor(), "Bench")).containsExactly("Austria");
    }

    @Test
    void aCloneThatTheAuthorMayNotDeleteRefusesAll() {
        world.openToAuthors("/content");
        world.deny("/content/Austria", "delete");

        assertThat(world.refusal(World.author(), deletion()).message()).contains("/content/Austria/Bench");
    }

    @Test
    void aCloneThatTheAuthorCannotSeeStaysAsAnOrdinaryItem() {
        world.openToAuthors("/content");
        world.deny("/content/Austria", "read");

        world.pando.journal().commit(World.author(), deletion());

        assertThat(sitesWith(world.draft(), "Bench")).containsExactly("Austria");
        assertThat(world.item("/content/Austria/Bench").source()).isEmpty();
    }
}
