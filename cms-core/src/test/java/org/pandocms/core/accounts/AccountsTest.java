package org.pandocms.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pandocms.core.identity.User;
import org.pandocms.core.rights.RightsRefusal;
import org.pandocms.core.testing.TestClock;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class AccountsTest {
    private static final User ANN = new User("ann", Set.of(), false);

    @ParameterizedTest
    @EnumSource
    void aUserSignsInWithTheirPasswordAndGetsNestedRoles(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            accounts.createRole(User.SYSTEM, "Author", Set.of());
            accounts.createRole(User.SYSTEM, "Editor", Set.of("sitecore\\author"));
            accounts.createUser(User.SYSTEM, new User("Ann", Set.of("Editor"), false), "blåbær");

            assertThat(accounts.signIn("SITECORE\\ann", "blåbær", "here"))
                    .isEqualTo(new User("sitecore\\Ann", Set.of("sitecore\\Editor", "sitecore\\Author"), false));
            assertThat(refusalOf(() -> accounts.signIn("ann", "Blåbær", "here")))
                    .isEqualTo(new AccountRefusal.WrongPassword());
            assertThat(refusalOf(() -> accounts.signIn("Author", "", "here")))
                    .isEqualTo(new AccountRefusal.WrongPassword());
            assertThat(refusalOf(() -> accounts.createRole(ANN, "Mine", Set.of())))
                    .isInstanceOf(RightsRefusal.AdministratorsOnly.class);
        }
    }

    @Test
    void passwordsAreSaltedAndSlow() {
        assertThat(Passwords.hash("secret")).startsWith("pbkdf2-sha256:600000:").isNotEqualTo(Passwords.hash("secret"));
    }

    @Test
    void guessesAreLimitedForEachNameAndAddress() {
        var clock = new TestClock();
        var throttle = new Throttle(clock);
        IntStream.range(0, 10).forEach(n -> throttle.admit("ann", "there"));

        assertThat(refusalOf(() -> throttle.admit("ann", "there"))).isInstanceOf(AccountRefusal.TooManyAttempts.class);
        IntStream.range(0, 60).forEach(n -> throttle.admit(n == 0 ? "ann" : "name " + n, "here"));
        assertThat(refusalOf(() -> throttle.admit("another", "here")))
                .isInstanceOf(AccountRefusal.TooManyAttempts.class);
        clock.advance(Duration.ofMinutes(1));
        throttle.admit("ann", "there");
    }

    @ParameterizedTest
    @EnumSource
    void tokensExpireAndALocalOneReplacesTheLast(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            world.pando.accounts().createUser(User.SYSTEM, ANN, "secret");
            ApiTokens tokens = world.pando.tokens();
            String token = tokens.issue(ANN);
            String replaced = tokens.issueLocal(ANN, "data");
            String local = tokens.issueLocal(ANN, "data");
            assertThat(tokens.userOf(token).name()).isEqualTo("sitecore\\ann");

            world.clock.advance(Duration.ofDays(31));

            assertThat(tokens.userOf(local).name()).isEqualTo("sitecore\\ann");
            assertThat(Stream.of(token, replaced, ""))
                    .allSatisfy(bad ->
                            assertThat(refusalOf(() -> tokens.userOf(bad))).isEqualTo(new AccountRefusal.BadToken()));
        }
    }
}
