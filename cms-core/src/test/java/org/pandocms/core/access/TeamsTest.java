package org.pandocms.core.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.Newsroom;
import org.pandocms.core.testing.World;

class TeamsTest {
    @RegisterExtension
    final World world = new World();

    private final Newsroom room = new Newsroom(world);
    private final User dane = World.author("sitecore\\Danes");

    @Test
    void aTeamEditsItsSiteInItsLanguageAndCanBeSetUpAgain() {
        world.set(world.id("/content/Site"), "__Security", "");
        ItemId other = world.page("/content/Other");
        setUp(Set.of(DA), Set.of(SetUpTeam.Duty.SUBMIT));

        room.as(dane, title(room.home, DA));
        assertThat(List.of(title(room.home, EN), title(other, DA), title(world.id("/system/Sites/Site"), DA)))
                .allSatisfy(save -> assertThat(world.refusal(dane, save)).isInstanceOf(RightsRefusal.Denied.class));
        Access access = world.pando.readers().access(dane);
        assertThat(access.allows(Right.CREATE, world.id("/media library/Site"), DA))
                .isTrue();
        assertThat(access.allows(Right.RUN_COMMAND, world.id(Newsroom.FLOW + "/Review/Approve")))
                .isFalse();
        assertThat(world.pando.publisher().mayPublish(dane)).isFalse();
        assertThat(world.pando
                        .identities()
                        .teams()
                        .ruledFor(World.ADMIN, world.pando.accounts().subject("Danes")))
                .extracting(Item::name)
                .contains("Site", "Submit");

        setUp(Set.of(EN), Set.of(SetUpTeam.Duty.APPROVE, SetUpTeam.Duty.PUBLISH));
        assertThat(world.pando
                        .identities()
                        .teams()
                        .standing(World.ADMIN, "danes", "/system/Sites/Site")
                        .languages())
                .containsExactly(EN);
        assertThat(world.pando
                        .identities()
                        .teams()
                        .standing(World.ADMIN, "danes", "/system/Sites/Site")
                        .duties())
                .contains(SetUpTeam.Duty.APPROVE, SetUpTeam.Duty.PUBLISH);
        room.as(dane, title(room.home, EN));
        assertThat(world.pando.readers().access(dane).allows(Right.WRITE, room.home, DA))
                .isFalse();
        assertThat(world.pando
                        .readers()
                        .access(dane)
                        .allows(Right.RUN_COMMAND, world.id(Newsroom.FLOW + "/Review/Approve")))
                .isTrue();
        assertThat(world.pando.publisher().mayPublish(dane)).isTrue();

        setUp(Set.of(EN), Set.of());
        assertThat(world.pando
                        .readers()
                        .access(dane)
                        .allows(Right.RUN_COMMAND, world.id(Newsroom.FLOW + "/Review/Approve")))
                .isFalse();
    }

    @Test
    void aRefusedTeamLeavesNoRole() {
        assertThat(refusalOf(() -> setUp(Set.of(new Language("fr")), Set.of())).message())
                .contains("fr");
        assertThat(world.pando.accounts().exists("Danes")).isFalse();
    }

    private void setUp(Set<Language> languages, Set<SetUpTeam.Duty> duties) {
        world.pando.identities().teams().setUp(World.ADMIN, "Danes", "/system/Sites/Site", languages, duties);
    }

    private static SaveFields title(ItemId item, Language language) {
        return new SaveFields(item, language, 0, World.fields("__Display name", "Mine"), null);
    }
}
