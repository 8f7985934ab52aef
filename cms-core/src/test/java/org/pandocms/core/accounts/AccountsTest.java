package org.pandocms.core.accounts;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.Listing;
import org.pandocms.core.item.RefusedException;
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

    @ParameterizedTest
    @EnumSource
    void administratorsListUsersAndRolesByPage(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            Account writer = accounts.createRole(User.SYSTEM, "Writer", Set.of());
            Account chief = accounts.createRole(User.SYSTEM, "chief", Set.of("WRITER", "sitecore\\writer"));
            Account bo = accounts.createUser(User.SYSTEM, new User("Bo", Set.of("Chief"), true, "bo@a.example"), "x");

            assertThat(chief.roles()).containsExactly("sitecore\\Writer");
            assertThat(bo).isEqualTo(new Account("sitecore\\Bo", List.of("sitecore\\chief"), true, "bo@a.example"));
            assertThat(accounts.user("bo").orElseThrow().email()).isEqualTo("bo@a.example");
            assertThat(accounts.users(User.SYSTEM, 0, 10)).isEqualTo(new Listing<>(1, List.of(bo)));
            assertThat(accounts.roles(User.SYSTEM, 0, 10).items()).containsExactly(chief, writer);
            assertThat(accounts.roles(User.SYSTEM, 1, 1)).isEqualTo(new Listing<>(2, List.of(writer)));
            assertThat(accounts.roles(User.SYSTEM, 0, 0)).isEqualTo(new Listing<>(2, List.of()));
            assertThat(accounts.roles(User.SYSTEM, Integer.MAX_VALUE, 10).items())
                    .isEmpty();
            assertThat(List.of(
                            refusalOf(() -> accounts.users(ANN, 0, 10)),
                            refusalOf(() -> accounts.roles(ANN, 0, 10)),
                            refusalOf(() -> accounts.createUser(ANN, ANN, ""))))
                    .hasOnlyElementsOfType(RightsRefusal.AdministratorsOnly.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void ofSeveralWhoAskForOneNameAtOnceOneGetsIt(TestDatabase kind) throws Exception {
        int askers = 6;
        ExecutorService threads = Executors.newFixedThreadPool(askers);
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            var together = new CyclicBarrier(askers);
            Callable<Object> ask = () -> {
                together.await();
                try {
                    return accounts.createRole(User.SYSTEM, "Ann", Set.of());
                } catch (RefusedException e) {
                    return e.refusal();
                }
            };
            var answers = new ArrayList<Object>();
            for (var answer : threads.invokeAll(Collections.nCopies(askers, ask))) {
                answers.add(answer.get());
            }

            assertThat(answers).filteredOn(Account.class::isInstance).hasSize(1);
            assertThat(answers)
                    .filteredOn(new AccountRefusal.AccountExists("sitecore\\Ann")::equals)
                    .hasSize(askers - 1);
            assertThat(refusalOf(() -> accounts.createUser(User.SYSTEM, ANN, "secret")))
                    .isEqualTo(new AccountRefusal.AccountExists("sitecore\\ann"));
        } finally {
            threads.shutdown();
        }
    }

    static Stream<Arguments> badNames() {
        return Stream.of(
                arguments("", "is empty"),
                arguments("sitecore\\", "is empty"),
                arguments("\\ann", "is empty"),
                arguments("a|b", "a bar"),
                arguments("a\nb", "control character"),
                arguments("ad" + Character.toString(0x200b) + "min", "invisible"),
                arguments(" ann", "a space"),
                arguments("ann\u00a0", "a space"),
                arguments("sitecore \\ann", "a space"),
                arguments("a\\b\\c", "more than one backslash"),
                arguments("EVERYONE", "reserved"),
                arguments("extranet\\Everyone", "reserved"),
                arguments("Extranet\\anonymous", "reserved"),
                arguments("pando\\system", "reserved"),
                arguments("a".repeat(192), "longer than 200"),
                arguments("ß".repeat(150), "longer than 200"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("badNames")
    void aBadNameIsRefusedWithItsCause(String name, String cause) {
        assertThat(refusalOf(() -> AccountRules.checkName(name)).message()).contains(cause);
    }

    @Test
    void anAccountPastALimitOrInAnUnknownRoleIsNotMade() {
        try (var world = new World(TestDatabase.H2.create())) {
            Accounts accounts = world.pando.accounts();
            String longest = "a".repeat(191);
            accounts.createUser(User.SYSTEM, new User(longest, Set.of(), false), "x".repeat(1_000));
            BiFunction<User, String, String> why =
                    (user, password) -> refusalOf(() -> accounts.createUser(User.SYSTEM, user, password))
                            .message();
            Set<String> many = IntStream.range(0, 101).mapToObj(n -> "r" + n).collect(toSet());

            assertThat(why.apply(ANN, "")).contains("1 to 1000");
            assertThat(why.apply(ANN, "x".repeat(1_001))).contains("1 to 1000");
            assertThat(why.apply(new User("ann", Set.of(), false, "ann"), "x")).contains("not an e-mail address");
            assertThat(why.apply(new User("ann", Set.of(), false, "a@b\r\nBcc:c"), "x"))
                    .contains("not an e-mail");
            assertThat(why.apply(new User("ann", Set.of(), false, "a@" + "b".repeat(253)), "x"))
                    .contains("254");
            assertThat(why.apply(new User("ann", many, false), "x")).contains("more than 100 roles");
            assertThat(why.apply(new User("ann", Set.of("Ghost"), false), "x")).contains("no role 'Ghost'");
            assertThat(refusalOf(() -> accounts.createRole(User.SYSTEM, "ann", Set.of(longest))))
                    .isEqualTo(new AccountRefusal.UnknownRole(longest));
            assertThat(accounts.exists("ann")).isFalse();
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
