package org.pandocms.core.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.testing.Authenticator;
import org.pandocms.core.testing.World;

class SignInTest {
    private static final String PASSWORD = "one root, many trees";

    @RegisterExtension
    final World world = new World();

    private final Accounts accounts = world.pando.accounts();
    private final SignIn signIn = world.pando.identities().signIn();
    private final User ann = new User("sitecore\\ann", Set.of(), false, "Ann@Example.org");

    @BeforeEach
    void makeAnn() {
        accounts.createUser(User.SYSTEM, ann, PASSWORD);
    }

    @Test
    void anAddressServesAsANameUnlessTwoShareIt() {
        assertThat(signIn.atOnce(" ann@example.ORG ", PASSWORD, "", "here")).isEqualTo(ann);

        accounts.createUser(User.SYSTEM, new User("twin", Set.of(), false), Profile.NONE.withEmail(ann.email()), null);
        assertThat(refusalOf(() -> signIn.atOnce(ann.email(), PASSWORD, "", "here")))
                .isEqualTo(new AccountRefusal.WrongPassword());
    }

    @Test
    void onlyTheRightPasswordLearnsThatAnAccountIsDisabled() {
        accounts.change(User.SYSTEM, "ann", new AccountChange(null, null, true, null, null, false));

        assertThat(refusalOf(() -> signIn.atOnce("ann", PASSWORD, "", "here")))
                .isEqualTo(new AccountRefusal.Disabled());
        assertThat(refusalOf(() -> signIn.atOnce("ann", "guess", "", "here")))
                .isEqualTo(new AccountRefusal.WrongPassword());
    }

    @Test
    void tenWrongGuessesCloseTheNameForThatAddressForAMinute() {
        // A cheap hash, since the number of rounds is not what is tested.
        accounts.directory.change("ann", (row, ledger) -> row.passwordHash = "pbkdf2-sha256:1:salt:hash");
        IntStream.range(0, 10)
                .forEach(n -> assertThat(attempt("there")).isInstanceOf(AccountRefusal.WrongPassword.class));

        assertThat(attempt("there")).isEqualTo(new AccountRefusal.TooManyAttempts(61));
        assertThat(attempt("elsewhere")).isInstanceOf(AccountRefusal.WrongPassword.class);
        world.clock.advance(Duration.ofMinutes(1));
        assertThat(attempt("there")).isInstanceOf(AccountRefusal.WrongPassword.class);
    }

    @Test
    void guessesFromManyAddressesAreStoppedAndDoNotLockTheOwnerOut() {
        signIn.atOnce("ann", PASSWORD, "", "home");
        accounts.directory.change("ann", (row, ledger) -> row.passwordHash = "pbkdf2-sha256:1:salt:hash");
        IntStream.range(0, 100)
                .forEach(n -> assertThat(attempt("bot " + n)).isInstanceOf(AccountRefusal.WrongPassword.class));

        assertThat(attempt("one more")).isInstanceOf(AccountRefusal.TooManyAttempts.class);
        accounts.change(User.SYSTEM, "ann", new AccountChange(null, null, null, null, PASSWORD, false));
        assertThat(signIn.atOnce("ann", PASSWORD, "", "home")).isEqualTo(ann);
    }

    @Test
    void codesAreThoseOfRfc6238() {
        var row = new AccountRow("ann", false);
        row.totpSecret = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

        assertThat(Totp.take(row, "287082", Instant.ofEpochSecond(59))).isTrue();
        assertThat(Totp.take(row, "081804", Instant.ofEpochSecond(1_111_111_109 + 90)))
                .isFalse();
        assertThat(Totp.take(row, "081 804", Instant.ofEpochSecond(1_111_111_109)))
                .isTrue();
    }

    @Test
    void turningTwoStepOffTakesThePasswordAndAProfileKeepsItsAddress() {
        OwnAccount own = own();
        String secret = own.beginTwoStep("cms.example").secret();
        own.startTwoStep(PASSWORD, secret, Authenticator.code(secret, world.clock.instant()));

        refusalOf(() -> own.endTwoStep("guess"));
        refusalOf(() -> own.confirm("guess"));
        assertThat(accounts.account(ann, "ann").twoStep()).isTrue();

        own.endTwoStep(PASSWORD);
        own.setProfile(new Profile("Ann Ash", "thief@example.org", "", ""));

        assertThat(accounts.account(ann, "ann").twoStep()).isFalse();
        assertThat(accounts.account(ann, "ann").profile()).isEqualTo(new Profile("Ann Ash", ann.email(), "", ""));
    }

    @Test
    void theFiftyFirstSessionEndsTheOldest() {
        Sessions sessions = world.pando.identities().sessions();
        Supplier<String> start = () -> {
            world.clock.advance(Duration.ofSeconds(1));
            return sessions.start(ann, Sessions.Place.EDITOR, "here", "");
        };
        List<String> secrets = Stream.generate(start).limit(50).toList();
        assertThat(sessions.resume(secrets.get(0), Sessions.Place.EDITOR)).isPresent();

        assertThat(sessions.resume(start.get(), Sessions.Place.EDITOR)).isPresent();

        assertThat(sessions.of(ann, "ann")).hasSize(50);
        assertThat(secrets.stream()
                        .filter(secret ->
                                sessions.resume(secret, Sessions.Place.EDITOR).isEmpty()))
                .containsExactly(secrets.get(0));
    }

    @Test
    void twoStepSignInTakesEachCodeAndRecoveryCodeOnce() {
        OwnAccount own = own();
        String secret = own.beginTwoStep("cms.example").secret();
        assertThat(refusalOf(() -> own.startTwoStep(PASSWORD, secret, "no code")))
                .isEqualTo(new AccountRefusal.CodeDoesNotFit());
        assertThat(accounts.account(ann, "ann").twoStep()).isFalse();
        List<String> recovery = own.startTwoStep(PASSWORD, secret, Authenticator.code(secret, world.clock.instant()));
        world.clock.advance(Duration.ofSeconds(30));
        String code = Authenticator.code(secret, world.clock.instant());

        assertThat(refusalOf(() -> signIn.atOnce("ann", PASSWORD, "", "here")))
                .isEqualTo(new AccountRefusal.CodeNeeded());
        for (String once : List.of(code, recovery.get(3).toUpperCase(Locale.ROOT))) {
            assertThat(signIn.atOnce("ann", PASSWORD, once, "here")).isEqualTo(ann);
            assertThat(refusalOf(() -> signIn.atOnce("ann", PASSWORD, once, "here")))
                    .isEqualTo(new AccountRefusal.WrongCode());
        }

        String challenge = ((SignIn.NeedsCode) signIn.withPassword("ann", "sitecore", PASSWORD, "here")).challenge();
        IntStream.range(0, 9).forEach(n -> refusalOf(() -> signIn.withCode(challenge, "", "here")));
        assertThat(refusalOf(() -> signIn.withCode(challenge, recovery.get(0), "here")))
                .isInstanceOf(AccountRefusal.TooManyAttempts.class);
        world.clock.advance(Duration.ofMinutes(15));
        assertThat(refusalOf(() -> signIn.withCode(challenge, recovery.get(0), "here")))
                .isEqualTo(new AccountRefusal.TooLateForCode());

        accounts.change(User.SYSTEM, "ann", new AccountChange(null, null, null, null, null, true));
        assertThat(signIn.atOnce("ann", PASSWORD, "", "here")).isEqualTo(ann);
    }

    @Test
    void aNewPasswordTakesTheOldOneMustBeHardToGuessAndEndsOtherSessions() {
        OwnAccount own = own();
        String other = world.pando.identities().sessions().start(ann, Sessions.Place.EDITOR, "there", "");

        assertThat(refusalOf(() -> own.changePassword("guess", "walnut ferry at dusk")))
                .isEqualTo(new AccountRefusal.NotConfirmed());
        assertThat(List.of("k9#xQ", "password123", "ann@example.org"))
                .allSatisfy(weak -> assertThat(refusalOf(() -> own.changePassword(PASSWORD, weak)))
                        .isInstanceOf(AccountRefusal.WeakPassword.class));
        own.changePassword(PASSWORD, "walnut ferry at dusk");

        assertThat(signIn.atOnce("ann", "walnut ferry at dusk", "", "here")).isEqualTo(ann);
        assertThat(world.pando.identities().sessions().resume(other, Sessions.Place.EDITOR))
                .isEmpty();
        assertThat(world.pando.identities().sessions().of(ann, "ann")).hasSize(1);
    }

    private Refusal attempt(String address) {
        return refusalOf(() -> signIn.atOnce("ann", "guess", "", address));
    }

    private OwnAccount own() {
        Sessions sessions = world.pando.identities().sessions();
        return world.pando
                .identities()
                .ownAccount(
                        sessions.resume(sessions.start(ann, Sessions.Place.EDITOR, "here", ""), Sessions.Place.EDITOR)
                                .orElseThrow(),
                        "here");
    }
}
