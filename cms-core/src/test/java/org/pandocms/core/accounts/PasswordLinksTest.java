package org.pandocms.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.Inbox;
import org.pandocms.core.testing.World;

class PasswordLinksTest {
    private static final PasswordLinks.Door DOOR = new PasswordLinks.Door("Birch", "https://birch.example/?key=");
    private static final String ADDRESS = "ann@example.test";
    private static final String CHOSEN = "walnut ferry at dusk";

    @RegisterExtension
    final Inbox inbox = new Inbox();

    @RegisterExtension
    final World world = new World(inbox.settings());

    private final Accounts accounts = world.pando.accounts();
    private final PasswordLinks links = world.pando.identities().passwordLinks();

    @Test
    void anInvitationIsMailedAndWorksOnceForAWeek() {
        makeAnn();
        String replaced = secretOf(links.invite(World.ADMIN, "ann", DOOR).link());
        PasswordLinks.Invitation invitation = links.invite(World.ADMIN, "ann", DOOR);
        String secret = secretOf(invitation.link());
        world.clock.advance(Duration.ofDays(6));

        assertThat(mail())
                .anySatisfy(text ->
                        assertThat(text).contains("You are invited to Birch", "user name ann", invitation.link()));
        assertThat(refusalOf(() -> links.choose(secret, "letmein1"))).isInstanceOf(AccountRefusal.WeakPassword.class);
        links.choose(secret, CHOSEN);
        assertThat(world.pando
                        .identities()
                        .signIn()
                        .atOnce("ann", CHOSEN, "", "here")
                        .localName())
                .isEqualTo("ann");
        assertThat(List.of(secret, replaced))
                .allSatisfy(used -> assertThat(refusalOf(() -> links.choose(used, CHOSEN)))
                        .isEqualTo(new AccountRefusal.LinkEnded()));
        assertThat(refusalOf(() -> links.invite(World.author(), "ann", DOOR)))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
    }

    @Test
    void aResetEndsSessionsAndTokensAndItsLinkLastsAnHour() {
        User ann = makeAnn();
        String session = world.pando.identities().sessions().start(ann, Sessions.Place.EDITOR, "there", "");
        String token = world.pando.identities().tokens().issue(ann);
        links.reset(ADDRESS, "sitecore", DOOR, "here");
        String late = lastSecret();
        world.clock.advance(Duration.ofHours(1));
        assertThat(links.accountOf(late)).isEmpty();

        links.reset("ann", "sitecore", DOOR, "here");
        links.choose(lastSecret(), CHOSEN);

        assertThat(world.pando.identities().sessions().resume(session, Sessions.Place.EDITOR))
                .isEmpty();
        assertThat(refusalOf(() -> world.pando.identities().tokens().userOf(token)))
                .isEqualTo(new AccountRefusal.BadToken());
    }

    @Test
    void resetsTellNothingOfWhoExistsAndCannotFloodAnInbox() {
        makeAnn();
        links.reset("nobody", "sitecore", DOOR, "here");
        links.reset("sitecore\\ann", "extranet", DOOR, "here");
        assertThat(mail()).isEmpty();

        IntStream.range(0, 28).forEach(n -> links.reset("ann", "sitecore", DOOR, "here"));
        assertThat(mail()).hasSize(3);
        assertThat(refusalOf(() -> links.reset("nobody", "sitecore", DOOR, "here")))
                .isInstanceOf(AccountRefusal.TooManyAttempts.class);
    }

    @Test
    void aLinkDiesWithTheAddressThatItWasSentTo() {
        makeAnn();
        links.reset("ann", "sitecore", DOOR, "here");
        accounts.change(
                User.SYSTEM,
                "ann",
                new AccountChange(null, null, null, Profile.NONE.withEmail("new@example.test"), null, false));

        assertThat(links.accountOf(lastSecret())).isEmpty();
    }

    @Test
    void aRegistrationMakesNoAccountUntilItsLinkIsUsedAndGivesNoRoleOfAuthors() {
        accounts.createRole(User.SYSTEM, "Author", Set.of());
        accounts.createRole(User.SYSTEM, "club\\Guest", Set.of());
        links.register(
                "club",
                new Profile("Buy pills", ADDRESS, "", ""),
                Set.of("Guest", "sitecore\\Author", "Ghost"),
                DOOR,
                "here");
        assertThat(accounts.exists("club\\" + ADDRESS)).isFalse();
        assertThat(mail()).singleElement().asString().doesNotContain("pills");

        Account made = links.choose(lastSecret(), CHOSEN);
        assertThat(made.name()).isEqualTo("club\\" + ADDRESS);
        assertThat(made.roles()).containsExactly("club\\Guest");

        links.register("club", Profile.NONE.withEmail(ADDRESS), Set.of(), DOOR, "here");
        assertThat(mail()).last().asString().startsWith("Choose a new password");
        assertThat(refusalOf(() -> links.register("Sitecore", Profile.NONE.withEmail(ADDRESS), Set.of(), DOOR, "here")))
                .isInstanceOf(AccountRefusal.InvalidAccount.class);
    }

    private User makeAnn() {
        accounts.createUser(User.SYSTEM, World.author(), Profile.NONE.withEmail(ADDRESS), null);
        return accounts.user("ann").orElseThrow();
    }

    private List<String> mail() {
        world.pando.outbox().sendDue();
        return inbox.to(ADDRESS);
    }

    private String lastSecret() {
        List<String> mail = mail();
        return secretOf(Inbox.linkIn(mail.get(mail.size() - 1)));
    }

    private static String secretOf(String link) {
        return link.substring(DOOR.address().length());
    }
}
