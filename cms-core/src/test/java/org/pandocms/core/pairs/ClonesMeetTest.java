package org.pandocms.core.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.DA;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.clones.SetClonePolicy;
import org.pandocms.core.clones.UncloneItem;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.publishing.Publication;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.publishing.PublishRefusal;
import org.pandocms.core.publishing.Publisher;
import org.pandocms.core.reading.Item;
import org.pandocms.core.recycling.DeleteItem;
import org.pandocms.core.recycling.OnLinks;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;
import org.pandocms.core.workflow.WorkflowIds;
import org.pandocms.core.workflow.Workflows;

/** Clones with language fallback, workflow and search. */
class ClonesMeetTest {
    private static final String NORWAY = "http://norway.test";

    @RegisterExtension
    final World world = new World();

    private final Company company = new Company(world);
    private final Newsroom room = company.room;
    private final ItemId source = room.article("Owls");
    private final ItemId words = room.content(source, "feathers");
    private ItemId clone;

    @BeforeEach
    void cloneAnApprovedSite() {
        world.set(world.id("/templates/Article/__Standard Values"), "__Enable item fallback", "1");
        world.standardValues("Words", "__Enable item fallback", "1");
        room.approve(source);
        company.country("Norway", ClonePolicy.FOLLOW);
        clone = world.id("/content/Norway/Home/Owls");
        assertThat(company.publishAll().heldBack()).isEmpty();
    }

    @AfterEach
    void staysWhole() {
        company.requireHealth();
    }

    @Test
    void aCloneFallsBackToItsOwnOverrideAndIsFoundByItInItsSiteAlone() {
        assertThat(company.page(NORWAY + "/da/owls")).isEqualTo("Owls + feathers");

        room.edit(clone, "Title", "Eagles");
        room.approve(clone);
        company.publishAll();

        assertThat(company.page(NORWAY + "/da/owls")).isEqualTo("Eagles + feathers");
        assertThat(company.page("/da/owls")).isEqualTo("Owls + feathers");
        assertThat(company.found(NORWAY + "/da", "eagles")).containsExactly("/da/owls");
        assertThat(company.found("/da", "eagles")).isEmpty();
    }

    @Test
    void aSourcesDraftReachesNoCloneUntilItIsApproved() {
        room.edit(source, "Title", "Secret");
        room.edit(words, "Text", "talons");
        company.publishAll();

        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Owls + feathers");
        assertThat(company.page(NORWAY + "/da/owls")).isEqualTo("Owls + feathers");
        assertThat(company.found(NORWAY, "secret")).isEmpty();
        assertThat(company.found(NORWAY, "talons")).isEmpty();

        room.approve(source);
        company.publishAll();

        assertThat(company.page(NORWAY + "/da/owls")).isEqualTo("Secret + talons");
        assertThat(company.found(NORWAY, "talons")).containsExactly("/owls");
        assertThat(company.found(NORWAY, "feathers")).isEmpty();
    }

    @Test
    void aTranslationOfTheSourceEndsTheClonesFallbackOnceItIsApproved() {
        room.as(room.ann, new SaveFields(source, DA, 0, World.fields("Title", "Ugler"), null));
        company.publishAll();

        assertThat(company.page(NORWAY + "/da/owls")).isEqualTo("Owls + feathers");

        company.run(room.ann, source, DA, "Submit");
        company.run(room.bob, source, DA, "Approve");
        company.publishAll();

        assertThat(company.page(NORWAY + "/da/owls")).isEqualTo("Ugler + feathers");
        assertThat(company.found(NORWAY + "/da", "ugler")).containsExactly("/da/owls");
        assertThat(company.found(NORWAY, "ugler")).isEmpty();
    }

    @Test
    void aClonesOwnDraftStaysOffTheSiteWhenItsSourceIsApprovedAgain() {
        room.edit(clone, "Title", "Unseen");
        room.edit(source, "Title", "Barn owls");
        room.approve(source);
        company.publishAll();

        assertThat(company.page(NORWAY + "/owls")).doesNotContain("Unseen").isNotEqualTo("404");
        assertThat(company.found(NORWAY, "unseen")).isEmpty();

        room.approve(clone);
        company.publishAll();

        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Unseen + feathers");
        assertThat(company.page("/owls")).isEqualTo("Barn owls + feathers");
    }

    @Test
    void approvingAClonePutsNoDraftOfItsSourceLive() {
        room.edit(source, "Title", "Secret", "Colour", "secret");
        room.edit(words, "Text", "talons");
        room.edit(clone, "Slug", "ugler");
        room.approve(clone);
        company.publishAll();

        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Owls + feathers");
        assertThat(room.live(clone, "Colour")).isEmpty();
        assertThat(room.live(clone, "Slug")).isEqualTo("ugler");
    }

    @Test
    void aNewPageComesToTheCountryWhenItIsApprovedAndNoSooner() {
        ItemId added = room.article("Herons");
        room.content(added, "wading");
        company.publishAll();

        assertThat(company.page(NORWAY + "/herons")).isEqualTo("404");
        assertThat(company.found(NORWAY, "wading")).isEmpty();

        room.approve(added);
        company.publishAll();

        assertThat(company.page(NORWAY + "/herons")).isEqualTo("Herons + wading");
        assertThat(company.found(NORWAY, "wading")).containsExactly("/herons");
    }

    @ParameterizedTest
    @CsvSource({"FOLLOW, true", "FOLLOW, false", "ASK, true", "ASK, false"})
    void aCloneThatLosesItsSourcePutsNoneOfThatOnesDraftLive(ClonePolicy policy, boolean byDeletion) {
        world.commit(new SetClonePolicy("/content/Norway", policy));
        room.edit(source, "Title", "Secret", "Colour", "secret");
        world.commit(byDeletion ? new DeleteItem(source.toString(), OnLinks.LEAVE) : new UncloneItem(clone.toString()));
        company.publishAll();

        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Owls + feathers");
        assertThat(room.live(clone, "Colour")).isEmpty();
        if (policy == ClonePolicy.FOLLOW) {
            room.approve(clone);
            company.publishAll();

            assertThat(company.page(NORWAY + "/owls")).isEqualTo("Secret + feathers");
            assertThat(room.live(clone, "Colour")).isEqualTo("secret");
        }
    }

    @Test
    void anApprovalThatPublishesWithClonesBringsANewPageAndItsChangesToTheCountries() {
        world.create(
                Newsroom.FLOW + "/Approved/Publish", WorkflowIds.PUBLISH_ACTION.toString(), "Parameters", "clones=1");
        ItemId news = room.article("Bats");
        room.content(news, "wings");

        room.approve(news);
        assertThat(company.page(NORWAY + "/bats")).isEqualTo("Bats + wings");

        room.edit(news, "Title", "Fruit bats");
        room.approve(news);
        assertThat(company.page(NORWAY + "/bats")).isEqualTo("Fruit bats + wings");
    }

    @Test
    void theClonesOfALivePageCanFollowLaterButNotOneThatItsCountryHasTakenOff() {
        ItemId news = room.liveArticle("Bats");
        Publisher publisher = world.pando.publisher();
        publisher.publish(room.pat, new PublishItems(List.of(), List.of(clone.toString()), false, false));

        publisher.publish(
                room.pat, PublishItems.withParts(List.of(news, source)).with(PublishItems.Choices.NONE.withClones()));

        assertThat(company.page(NORWAY + "/bats")).isEqualTo("Bats");
        assertThat(world.visitor().item(clone)).isEmpty();
    }

    @Test
    void aCloneOfAPageThatWasNeverApprovedWaitsAndSaysWhy() {
        ItemId fresh = room.article("Hawks");
        Item itsClone = world.item("/content/Norway/Home/Hawks");

        assertThat(Workflows.isApproved(itsClone)).isFalse();
        assertThat(world.publish(itsClone.id()).heldBack())
                .extracting(Publication.HeldBack::reason)
                .containsExactly(new PublishRefusal.SourceAwaitsApproval());

        room.approve(fresh);
        room.edit(fresh, "Title", "A later draft");

        assertThat(Workflows.isApproved(world.item("/content/Norway/Home/Hawks")))
                .isTrue();
        assertThat(Workflows.isApproved(world.draft().require(fresh))).isFalse();
    }

    @Test
    void anAlternativeAddressOfTheSourceLeadsToTheCloneInItsSite() {
        room.edit(source, "__Alternative URLs", "/birds");
        room.approve(source);
        company.publishAll();

        assertThat(company.page(NORWAY + "/birds")).isEqualTo("301 /owls");
    }
}
