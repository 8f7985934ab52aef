package org.pandocms.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.accounts.Sessions.Place.EDITOR;
import static org.pandocms.core.accounts.Sessions.Place.SITE;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.editing.SaveFields;
import org.pandocms.core.identity.OutOfScope;
import org.pandocms.core.identity.TokenScope;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.World;

/** What lets someone in without a password: sessions and tokens. */
class SessionsTest {
    private static final User ANN = World.author();

    @RegisterExtension
    final World world = new World();

    private final Accounts accounts = world.pando.accounts();
    private final Sessions sessions = world.pando.identities().sessions();
    private final ApiTokens tokens = world.pando.identities().tokens();

    @BeforeEach
    void makeUsers() {
        accounts.createUser(User.SYSTEM, ANN, Profile.NONE, null);
        accounts.createUser(User.SYSTEM, World.ADMIN, Profile.NONE, null);
    }

    @Test
    void aSessionEndsAfterTwoIdleHoursOrTwelveInAll() {
        String idle = sessions.start(ANN, EDITOR, "here", "");
        String busy = sessions.start(ANN, EDITOR, "here", "");

        for (int hour = 1; hour <= 12; hour++) {
            world.clock.advance(Duration.ofHours(1));
            assertThat(sessions.resume(busy, EDITOR).isPresent()).isEqualTo(hour < 12);
            assertThat(sessions.of(ANN, "ann")).hasSize(hour < 2 ? 2 : hour < 12 ? 1 : 0);
        }
        assertThat(sessions.resume(idle, EDITOR)).isEmpty();
    }

    @Test
    void aSessionServesOnePlaceAndItsListedIdIsNoWayIn() {
        String secret = sessions.start(ANN, SITE, "here", "Browser\r\n<b>");
        Sessions.Listed listed = sessions.of(ANN, "ann").get(0);

        assertThat(listed.agent()).isEqualTo("Browser??<b>");
        assertThat(sessions.resume(secret, EDITOR)).isEmpty();
        assertThat(sessions.resume(listed.id(), SITE)).isEmpty();
        assertThat(new Sessions(new Accounts(world.pando.store(), world.clock), world.clock).resume(secret, SITE))
                .as("after a restart")
                .isPresent();
        assertThat(refusalOf(() -> sessions.of(ANN, "admin"))).isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        assertThat(refusalOf(() -> sessions.end(World.ADMIN, "admin", listed.id())))
                .isInstanceOf(AccountRefusal.NoSuchGrant.class);

        sessions.end(ANN, "ann", listed.id());
        assertThat(sessions.resume(secret, SITE)).isEmpty();
    }

    @Test
    void aChangeOfRolesHoldsInOpenSessionsAndDisablingEndsThemForGood() {
        String secret = sessions.start(ANN, EDITOR, "here", "");
        String token = tokens.issue(ANN);
        assertThat(sessions.resume(secret, EDITOR).orElseThrow().user().roles()).isEmpty();

        accounts.createRole(User.SYSTEM, "Writer", Set.of());
        accounts.change(User.SYSTEM, "ann", AccountChange.ofRoles(Set.of("Writer")));
        assertThat(List.of(sessions.resume(secret, EDITOR).orElseThrow().user(), tokens.userOf(token)))
                .containsOnly(World.author("sitecore\\Writer"));

        List.of(true, false)
                .forEach(disabled -> accounts.change(
                        User.SYSTEM, "ann", new AccountChange(null, null, disabled, null, null, false)));
        assertThat(sessions.resume(secret, EDITOR)).isEmpty();
        assertThat(refusalOf(() -> tokens.userOf(token))).isEqualTo(new AccountRefusal.BadToken());
    }

    @Test
    void viewingAsAUserReadsAsTheyDoAndChangesNothing() {
        ItemId page = world.page("/content/Home");
        world.openToAuthors("/content/Home");
        String secret = sessions.start(World.ADMIN, EDITOR, "here", "");
        Sessions.Open own = sessions.resume(secret, EDITOR).orElseThrow();

        sessions.viewAs(own, "ann");
        User viewed = sessions.resume(secret, EDITOR).orElseThrow().user();

        assertThat(viewed.name()).isEqualTo(ANN.name());
        assertThat(world.refusal(viewed, new SaveFields(page, World.EN, 0, World.fields("Title", "Mine"), null)))
                .isInstanceOf(OutOfScope.class);
        assertThat(refusalOf(() -> tokens.issue(viewed))).isInstanceOf(OutOfScope.class);
        assertThat(refusalOf(() -> sessions.viewAs(own, "admin"))).isInstanceOf(AccountRefusal.CannotViewAs.class);
        assertThat(refusalOf(() -> sessions.viewAs(new Sessions.Open(own.id(), ANN, ANN), "ann")))
                .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
    }

    @Test
    void aTokenEndsAtItsTimeOrWhenRevoked() {
        ApiTokens.Issued week = tokens.issue(ANN, "Deploy", Set.of(TokenScope.READ), 7);
        ApiTokens.Issued revoked = tokens.issue(ANN, "Old", Set.of(TokenScope.READ), 30);
        tokens.userOf(revoked.token());
        assertThat(tokens.of(ANN, "ann"))
                .filteredOn(token -> token.lastUsed() != null)
                .extracting(ApiTokens.Listed::name)
                .containsExactly("Old");

        tokens.revoke(World.ADMIN, "ann", revoked.details().id());
        assertThat(tokens.userOf(week.token()).name()).isEqualTo(ANN.name());
        world.clock.advance(Duration.ofDays(7));

        assertThat(List.of(week.token(), revoked.token(), ""))
                .allSatisfy(bad ->
                        assertThat(refusalOf(() -> tokens.userOf(bad))).isEqualTo(new AccountRefusal.BadToken()));
        assertThat(refusalOf(() -> tokens.issue(ANN, "", TokenScope.ALL, 367)).message())
                .contains("1 to 366 days");
    }

    @Test
    void aDataFoldersTokenReplacesItsLastOne() {
        String replaced = tokens.issueLocal("data");
        String local = tokens.issueLocal("data");
        world.clock.advance(Duration.ofDays(400));

        assertThat(tokens.userOf(local)).isEqualTo(World.ADMIN);
        assertThat(refusalOf(() -> tokens.userOf(replaced))).isEqualTo(new AccountRefusal.BadToken());
    }

    @ParameterizedTest
    @EnumSource
    void scopesLimitEvenAnAdministrator(TokenScope scope) {
        ItemId page = world.page("/content/Home");
        User bearer =
                tokens.userOf(tokens.issue(World.ADMIN, "", Set.of(scope), 1).token());
        Map<TokenScope, List<Runnable>> work = Map.of(
                TokenScope.WRITE,
                        List.of(() -> world.pando
                                .journal()
                                .commit(bearer, new SaveFields(page, World.EN, 0, World.fields("Title", "New"), null))),
                TokenScope.PUBLISH,
                        List.of(() -> world.pando.publisher().publish(bearer, PublishItems.withParts(List.of(page)))),
                TokenScope.ADMIN,
                        List.of(
                                () -> world.pando
                                        .journal()
                                        .commit(
                                                bearer,
                                                new SaveFields(
                                                        page,
                                                        World.EN,
                                                        0,
                                                        World.fields("__Security", "ar|Everyone|pe|+*|"),
                                                        null)),
                                () -> accounts.createRole(bearer, "Mine", Set.of()),
                                () -> tokens.issue(bearer),
                                () -> world.pando.operations().backup().requireReady(bearer)));

        assertThat(world.pando.readers().draft(bearer, World.EN).item(page)).isPresent();
        work.forEach((needed, tasks) -> tasks.forEach(task -> {
            if (scope == needed || scope == TokenScope.ADMIN) {
                task.run();
            } else {
                assertThat(refusalOf(task)).isInstanceOf(OutOfScope.class);
            }
        }));
    }
}
