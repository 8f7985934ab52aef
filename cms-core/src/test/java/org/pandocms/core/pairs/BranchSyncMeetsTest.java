package org.pandocms.core.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.EN;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.branches.Addition;
import org.pandocms.core.branches.SyncBranch;
import org.pandocms.core.clones.Notices;
import org.pandocms.core.editing.CreateItem;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.placing.Destination;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

/** A branch template's additions with workflow and clones. */
class BranchSyncMeetsTest {
    private static final String BRANCH = "/templates/Branches/Story";
    private static final String NORWAY = "http://norway.test";

    @RegisterExtension
    final World world = new World();

    private final Company company = new Company(world);
    private final Newsroom room = company.room;
    private ItemId original;
    private ItemId instance;

    @BeforeEach
    void cloneALinkedInstance() {
        world.create(BRANCH, SystemIds.BRANCH_TEMPLATE.toString());
        world.openToAuthors(BRANCH);
        original = world.create(BRANCH + "/$name", "/templates/Article", "Title", "$name");
        room.content(original, "intro");
        instance =
                room.as(room.ann, new CreateItem(Destination.under(Newsroom.HOME), "Owls", BRANCH, EN, Map.of(), true));
        room.approve(instance);
        company.country("Norway", ClonePolicy.FOLLOW);
        company.publishAll();
        room.content(original, "outro");
    }

    @AfterEach
    void staysWhole() {
        company.requireHealth();
    }

    @Test
    void anAdditionWaitsForApprovalAndThenShowsOnceOnThePageAndOnItsClone() {
        world.commit(new SyncBranch(BRANCH, null));
        company.publishAll();

        assertThat(room.states(instance)).isEqualTo("Approved Draft");
        assertThat(company.page("/owls")).isEqualTo("Owls + intro");
        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Owls + intro");

        room.approve(instance);
        world.set(world.id("/content/Norway/Home/Owls/Data/outro"), "Text", "slutt");
        room.approve(world.id("/content/Norway/Home/Owls"));
        company.publishAll();

        assertThat(company.page("/owls")).isEqualTo("Owls + intro + outro");
        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Owls + intro + slutt");
        assertThat(world.outline("/content/Norway/Home/Owls")).isEqualTo("Owls(Data(intro outro))");
        assertThat(world.commit(new SyncBranch(BRANCH, null))).isEmpty();
    }

    @Test
    void aCloneWithALayoutOfItsOwnKeepsThatAndIsToldOfTheAddition() {
        ItemId clone = world.id("/content/Norway/Home/Owls");
        room.content(clone, "fjords");
        room.approve(clone);

        world.commit(new SyncBranch(BRANCH, null));
        room.approve(instance);
        company.publishAll();

        assertThat(company.page(NORWAY + "/owls")).isEqualTo("Owls + intro + fjords");
        assertThat(Notices.within(world.draft().require(clone), false))
                .extracting(open -> open.notice().subject())
                .containsExactly(SystemFields.SHARED_LAYOUT);
    }

    @Test
    void aPageThatSomeoneHasCheckedOutWaitsForTheNextSyncAndHoldsUpNoOther() {
        room.as(room.ann, new CreateItem(Destination.under(Newsroom.HOME), "Bats", BRANCH, EN, Map.of(), true));
        room.content(original, "more");
        world.pando.locks().checkOut(room.bob, instance);

        assertThat(world.commit(new SyncBranch(BRANCH, null)))
                .filteredOn(addition -> addition.instance().equals(instance))
                .extracting(Addition::obstacle)
                .containsOnly("Someone else has checked it out.");
        assertThat(world.outline("/content/Norway/Home/Owls")).isEqualTo("Owls(Data(intro))");
        assertThat(world.outline("/content/Norway/Home/Bats")).isEqualTo("Bats(Data(intro more outro))");

        world.pando.locks().checkIn(room.bob, instance);
        world.commit(new SyncBranch(BRANCH, null));

        assertThat(world.outline("/content/Norway/Home/Owls")).isEqualTo("Owls(Data(intro more outro))");
    }
}
