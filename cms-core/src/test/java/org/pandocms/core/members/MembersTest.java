package org.pandocms.core.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.accounts.Sessions;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.routing.Visitor;
import org.pandocms.core.sites.ServerAddress;
import org.pandocms.core.sites.Sites;
import org.pandocms.core.testing.Inbox;
import org.pandocms.core.testing.World;

class MembersTest {
    private static final String PASSWORD = "walnut ferry at dusk";
    private static final String EVE = "eve@example.test";
    private static final Members.Client CLIENT = new Members.Client("here", "");
    private static final ServerAddress FORGED = new ServerAddress("https", "stranger.test", 443);

    @RegisterExtension
    final Inbox inbox = new Inbox();

    @RegisterExtension
    final World world = new World(inbox.settings());

    private final Members members = world.pando.identities().members();
    private final Doors doors = world.pando.identities().doors();
    private ItemId site;

    @BeforeEach
    void openAClub() {
        world.pages("/content/Home", "/content/Home/Sign in");
        site = Visitor.site(
                world,
                "Club",
                "/content/Home",
                "Host",
                "*.club.test|club.test|klub.test",
                "Title",
                "The Oak Club",
                "Sign-in Page",
                world.id("/content/Home/Sign in").braced(),
                "Member Domain",
                "club",
                "Open Registration",
                "1");
    }

    private Optional<MembersArea> areaWith(String... fields) {
        world.set(site, fields);
        world.publishSubtree(SystemIds.ROOT);
        return MembersArea.of(
                world.visitor(), Sites.of(world.visitor()).byId(site).orElseThrow());
    }

    private String lastMail() {
        world.pando.outbox().sendDue();
        List<String> mails = inbox.to(EVE);
        return mails.get(mails.size() - 1);
    }

    private String register(MembersArea area) {
        members.register(area, Profile.NONE.withEmail(EVE), world.visitor(), FORGED, CLIENT);
        return Inbox.linkIn(lastMail()).replaceFirst(".*=", "");
    }

    private User memberOf(String session) {
        return world.pando
                .identities()
                .sessions()
                .resume(session, Sessions.Place.SITE)
                .orElseThrow()
                .user();
    }

    @Test
    void aVisitorRegistersByAMailThatLeadsToTheSitesOwnHostAndThenSignsIn() {
        world.pando.accounts().createRole(World.ADMIN, "club\\Guests", Set.of());
        MembersArea area = areaWith("Member Roles", " club\\Guests ; ").orElseThrow();

        String secret = register(area);

        assertThat(lastMail())
                .contains("The Oak Club", "https://club.test/sign-in?pando_key=")
                .doesNotContain("stranger");
        assertThat(members.holderOf(area, secret)).contains("club\\" + EVE);
        User eve = memberOf(members.choosePassword(area, secret, PASSWORD, CLIENT));
        assertThat(eve.roles()).containsExactly("club\\Guests");
        assertThat(memberOf(members.signIn(area, " CLUB\\" + EVE, PASSWORD, CLIENT)))
                .isEqualTo(eve);
        assertThat(refusalOf(() -> members.signIn(area, EVE, "a guess", CLIENT)))
                .isEqualTo(new AccountRefusal.WrongPassword());

        members.reset(area, EVE, world.visitor(), FORGED.withHost("klub.test"), CLIENT);
        assertThat(Inbox.linkIn(lastMail())).startsWith("https://klub.test/sign-in?");
    }

    @Test
    void aLinkOrAPasswordOfAnotherDomainOpensNothing() {
        String secret = register(areaWith().orElseThrow());
        world.pando.accounts().createUser(World.ADMIN, World.author(), PASSWORD);
        MembersArea other = areaWith("Member Domain", "shop").orElseThrow();

        assertThat(members.holderOf(other, secret)).isEmpty();
        assertThat(refusalOf(() -> members.choosePassword(other, secret, PASSWORD, CLIENT)))
                .isEqualTo(new AccountRefusal.LinkEnded());
        assertThat(List.of("ann", "sitecore\\ann"))
                .allSatisfy(name -> assertThat(refusalOf(() -> members.signIn(other, name, PASSWORD, CLIENT)))
                        .isEqualTo(new AccountRefusal.WrongPassword()));
        assertThat(other.has(new User("shop\\eve", Set.of(), false))).isTrue();
        assertThat(other.has(new User("club\\eve", Set.of(), false))).isFalse();
        assertThat(areaWith("Member Domain", "").orElseThrow().has(User.VISITOR))
                .isFalse();
    }

    @Test
    void aSiteCannotOpenTheAuthorsDomainOrPandosOwnAndMayTakeNoRegistrations() {
        MembersArea closed = areaWith("Open Registration", "").orElseThrow();

        assertThat(refusalOf(() -> register(closed)).message()).contains("no registrations");
        assertThat(List.of("Sitecore", "PANDO", "a b"))
                .allSatisfy(
                        domain -> assertThat(areaWith("Member Domain", domain)).isEmpty());
        assertThat(areaWith("Member Domain", "club", "Sign-in Page", "")).isEmpty();
    }

    @Test
    void aSiteOnAnyHostMailsOnlyTheAddressAtWhichAnAdministratorSignedIn() {
        MembersArea area = areaWith("Host", "*").orElseThrow();
        doors.noteSignIn(World.author(), FORGED);

        assertThat(doors.ofEditor()).isEmpty();
        assertThat(refusalOf(() -> register(area))).isEqualTo(new AccountRefusal.NoMail());

        doors.noteSignIn(World.ADMIN, FORGED.withHost("cms.test"));
        register(area);

        assertThat(Inbox.linkIn(lastMail())).startsWith("https://cms.test/sign-in?");
        assertThat(doors.ofEditor().orElseThrow().address()).startsWith("https://cms.test/pando/password?");
    }

    @Test
    void anInvitationLeadsAMemberToTheSiteAndAnAuthorToTheEditor() {
        areaWith();
        ServerAddress editor = FORGED.withHost("cms.test");

        assertThat(doors.forInvited("club\\eve", editor).address()).startsWith("https://club.test/sign-in?");
        assertThat(doors.forInvited("ann", editor).address()).startsWith("https://cms.test/pando/password?");
    }
}
