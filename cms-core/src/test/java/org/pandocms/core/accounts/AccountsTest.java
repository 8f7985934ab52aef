package org.pandocms.core.accounts;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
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

            assertThat(world.pando.identities().signIn().atOnce("SITECORE\\ann", "blåbær", "", "here"))
                    .isEqualTo(new User("sitecore\\Ann", Set.of("sitecore\\Editor", "sitecore\\Author"), false));
            assertThat(refusalOf(() -> world.pando.identities().signIn().atOnce("ann", "Blåbær", "", "here")))
                    .isEqualTo(new AccountRefusal.WrongPassword());
            assertThat(refusalOf(() -> world.pando.identities().signIn().atOnce("Author", "", "", "here")))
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
            assertThat(bo)
                    .isEqualTo(new Account(
                            "sitecore\\Bo",
                            false,
                            List.of("sitecore\\chief"),
                            true,
                            false,
                            Profile.NONE.withEmail("bo@a.example"),
                            Account.Entry.PASSWORD,
                            false));
            assertThat(accounts.user("bo").orElseThrow().email()).isEqualTo("bo@a.example");
            assertThat(world.pando.identities().people().users(User.SYSTEM, People.Filter.ALL, 0, 10))
                    .isEqualTo(new Listing<>(1, List.of(bo)));
            assertThat(world.pando
                            .identities()
                            .people()
                            .roles(User.SYSTEM, 0, 10)
                            .items())
                    .containsExactly(chief, writer);
            assertThat(world.pando.identities().people().roles(User.SYSTEM, 1, 1))
                    .isEqualTo(new Listing<>(2, List.of(writer)));
            assertThat(world.pando.identities().people().roles(User.SYSTEM, 0, 0))
                    .isEqualTo(new Listing<>(2, List.of()));
            assertThat(world.pando
                            .identities()
                            .people()
                            .roles(User.SYSTEM, Integer.MAX_VALUE, 10)
                            .items())
                    .isEmpty();
            assertThat(List.of(
                            refusalOf(() -> world.pando.identities().people().users(ANN, People.Filter.ALL, 0, 10)),
                            refusalOf(() -> world.pando.identities().people().roles(ANN, 0, 10)),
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

    @ParameterizedTest
    @EnumSource
    void usersAreFoundByTextDomainAndRole(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            People people = world.pando.identities().people();
            accounts.createRole(User.SYSTEM, "Writer", Set.of());
            accounts.createRole(User.SYSTEM, "Chief", Set.of("Writer"));
            accounts.createUser(
                    User.SYSTEM, new User("ann", Set.of("Chief"), false), new Profile("Åse 100%", "", "", ""), null);
            accounts.createUser(User.SYSTEM, new User("bo", Set.of("Writer"), false), Profile.NONE, null);
            accounts.createUser(
                    User.SYSTEM, new User("Shop\\cy", Set.of(), false), Profile.NONE.withEmail("Cy@Example.org"), null);
            Function<People.Filter, List<String>> found =
                    filter -> people.users(User.SYSTEM, filter, 0, 10).items().stream()
                            .map(Account::name)
                            .toList();

            assertThat(found.apply(new People.Filter("åSE", "", ""))).containsExactly("sitecore\\ann");
            assertThat(found.apply(new People.Filter("shop\\c", "", ""))).hasSize(1);
            assertThat(found.apply(new People.Filter("' or 'a' like '%", "", "")))
                    .isEmpty();
            assertThat(found.apply(new People.Filter("%", "", ""))).containsExactly("sitecore\\ann");
            assertThat(found.apply(new People.Filter("@example", "", ""))).containsExactly("Shop\\cy");
            assertThat(found.apply(new People.Filter("", "shop", ""))).containsExactly("Shop\\cy");
            assertThat(found.apply(new People.Filter("", "", "writer"))).containsExactly("sitecore\\bo");
            assertThat(people.domains(User.SYSTEM)).containsExactly("sitecore", "extranet", "shop");
            assertThat(people.headcounts(User.SYSTEM)).isEqualTo(Map.of("sitecore\\Writer", 1L, "sitecore\\Chief", 1L));
            assertThat(people.authorsIn("sitecore\\Writer"))
                    .extracting(User::localName)
                    .containsExactly("ann", "bo");
        }
    }

    @ParameterizedTest
    @EnumSource
    void rolesCannotFormALoopAndARemovedRoleIsLeft(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            accounts.createRole(User.SYSTEM, "a", Set.of());
            accounts.createRole(User.SYSTEM, "b", Set.of("a"));
            accounts.createRole(User.SYSTEM, "c", Set.of("b"));
            accounts.createUser(User.SYSTEM, new User("ann", Set.of("c"), false), Profile.NONE, null);

            assertThat(List.of("a", "b", "C"))
                    .allSatisfy(role -> assertThat(refusalOf(
                                    () -> accounts.change(User.SYSTEM, "a", AccountChange.ofRoles(Set.of(role)))))
                            .isInstanceOf(AccountRefusal.RoleLoop.class));
            assertThat(accounts.user("ann").orElseThrow().roles()).hasSize(3);

            accounts.remove(User.SYSTEM, "b");
            assertThat(accounts.user("ann").orElseThrow().roles()).containsExactly("sitecore\\c");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLastAdministratorWhoCanSignInStays(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            accounts.createUser(User.SYSTEM, World.ADMIN, "secret");
            accounts.createUser(User.SYSTEM, new User("invited", Set.of(), true), Profile.NONE, null);

            assertThat(List.of(
                            refusalOf(() -> accounts.remove(World.ADMIN, "admin")),
                            refusalOf(() -> accounts.change(
                                    World.ADMIN, "admin", new AccountChange(null, false, null, null, null, false))),
                            refusalOf(() -> accounts.change(
                                    World.ADMIN, "admin", new AccountChange(null, null, true, null, null, false)))))
                    .containsOnly(new AccountRefusal.LastAdministrator("sitecore\\admin"));
            assertThat(accounts.user("admin")).contains(World.ADMIN);

            accounts.change(World.ADMIN, "invited", new AccountChange(null, null, null, null, "secret", false));
            accounts.remove(World.ADMIN, "admin");
            assertThat(accounts.anAdministrator().orElseThrow().localName()).isEqualTo("invited");
        }
    }

    @Test
    void aProfileIsCheckedAndSpelledAsElsewhere() {
        assertThat(AccountRules.checked(new Profile(" Ann ", "", "DA-dk", "europe/copenhagen")))
                .isEqualTo(new Profile("Ann", "", "da-DK", "Europe/Copenhagen"));
        assertThat(refusalOf(() -> AccountRules.checked(new Profile("", "", "", "Mars/Olympus")))
                        .message())
                .contains("not a time zone");
        assertThat(refusalOf(() -> AccountRules.checked(new Profile("", "", "<b>", "")))
                        .message())
                .contains("not a language");
    }
}
