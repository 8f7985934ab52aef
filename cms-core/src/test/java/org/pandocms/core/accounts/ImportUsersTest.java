package org.pandocms.core.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class ImportUsersTest {
    private static final String CLEAN = """
            User name,Full name,E-mail,Roles,Language,Time zone,Disabled
            ann,Åse Møller,ann@example.org,"Author,Approver",da,Europe/Copenhagen,no
            extranet\\bo,"Berg, Bo",bo@example.org,Club,,,yes
            """;

    static Stream<Arguments> asPeopleSaveIt() {
        String semicolons = """
                Our staff;;;;;;
                ;;;;;;
                USERNAME;FULL NAME;Email Address;ROLES;language;TimeZone;Disabled
                ann ;Åse Møller;ann@example.org;Author, Approver;DA;europe/copenhagen;FALSE
                ;;;;;;
                extranet\\bo;Berg, Bo;bo@example.org;Club;;;TRUE
                """.replace("\n", "\r\n");
        return Stream.of(
                arguments("\ufeff" + CLEAN, "UTF-8"),
                arguments("\ufeff" + semicolons, "UTF-8"),
                arguments(semicolons, "windows-1252"),
                arguments("sep=;\r\n" + semicolons, "UTF-8"),
                arguments("\ufeff" + semicolons.replace(';', '\t'), "UTF-16LE"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("asPeopleSaveIt")
    void aListFromASpreadsheetReadsLikeACleanOne(String text, String encoding) {
        assertThat(described(text.getBytes(Charset.forName(encoding))))
                .hasSize(2)
                .isEqualTo(described(CLEAN.getBytes(UTF_8)));
    }

    @Property(tries = 200, seed = "7")
    void anyTextIsReadOrRefused(@ForAll("scraps") List<String> scraps) {
        try {
            assertThat(UserList.read(("User,Roles,Admin\n" + String.join("", scraps)).getBytes(UTF_8)))
                    .isNotEmpty();
        } catch (RefusedException refused) {
            assertThat(refused.refusal())
                    .isInstanceOfAny(AccountRefusal.BadRow.class, AccountRefusal.UnreadableList.class);
        }
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.of("a", "B", ",", ";", "\t", "\"", "\n", "\r", "\\", "|", " ", "yes", "@", "\0")
                .list()
                .ofMaxSize(20);
    }

    @ParameterizedTest
    @EnumSource
    void usersAndTheirRolesAreMadeAllOrNoneAndOnlyOnce(TestDatabase kind) {
        try (var world = new World(kind.create())) {
            Accounts accounts = world.pando.accounts();
            assertThat(refusalOf(() -> run(world, CLEAN + "cy,,no address,,,,", false))
                            .message())
                    .contains("Row 4", "'no address' is not an e-mail address");
            ImportUsers.Report planned = run(world, CLEAN, true);
            assertThat(accounts.exists("ann")).isFalse();

            assertThat(run(world, CLEAN, false)).isEqualTo(planned);
            assertThat(planned.newRoles())
                    .containsExactlyInAnyOrder("sitecore\\Author", "sitecore\\Approver", "extranet\\Club");
            assertThat(accounts.account(User.SYSTEM, "ann"))
                    .isEqualTo(new Account(
                            "sitecore\\ann",
                            false,
                            List.of("sitecore\\Approver", "sitecore\\Author"),
                            false,
                            false,
                            new Profile("Åse Møller", "ann@example.org", "da", "Europe/Copenhagen"),
                            Account.Entry.NONE,
                            false));
            assertThat(accounts.account(User.SYSTEM, "extranet\\bo").disabled()).isTrue();
            assertThat(run(world, CLEAN, false))
                    .isEqualTo(new ImportUsers.Report(List.of(), planned.created(), List.of(), List.of()));
            assertThat(run(world, "User,Admin\nboss,yes\ncy,", true).administrators())
                    .containsExactly("sitecore\\boss");
        }
    }

    /** What Sitecore stores for the password "b", with SHA-1 and with SHA-512. */
    @ParameterizedTest
    @CsvSource({
        "qOvF8m8F2IcWMvfOBjJYHmfLABc=, OM5gu45RQuJ76itRvkSPFw==",
        "K8N8GUW8UiNT2mPdjvuBDH+QmvA3R61M9buVvCwFHwtDjpMzTxs34lg0uQ0azCITqh6FkUZlX4kM72lsAyuyXQ==, p5B6HOWKt0ctMZaSNXTlfw=="
    })
    void aSitecorePasswordWorksAndIsUpgradedAtTheNextSignIn(String hash, String salt) {
        try (var world = new World(TestDatabase.H2.create())) {
            String row = "sitecore\\ann,NULL," + hash + "," + salt + ",1,";
            run(
                    world,
                    "UserName,Email,Password,PasswordSalt,IsApproved,RoleName\n" + row + "sitecore\\Author\n" + row
                            + "sitecore\\Designer\n",
                    false);
            SignIn signIn = world.pando.identities().signIn();

            assertThat(refusalOf(() -> signIn.atOnce("ann", "B", "", "here")))
                    .isEqualTo(new AccountRefusal.WrongPassword());
            assertThat(signIn.atOnce("ann", "b", "", "here").roles()).hasSize(2);
            assertThat(world.pando.accounts().directory.require("ann").row().passwordHash)
                    .startsWith("pbkdf2-sha256:600000:");
            assertThat(signIn.atOnce("ann", "b", "", "here").localName()).isEqualTo("ann");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Colour,Size/red,1#                 no row has the heading User name
            User,E-mail#                       no row below its headings
            User,Password/ann,hunter2#         Leave plain passwords out
            User,Admin/ann,perhaps#            neither yes nor no
            User,Admin/ann,no/ANN,yes#         row 2 has the same user name
            User,Roles/ann,/Total: 1,#         look like a user name
            User,Roles/a|b,#                   a bar
            """)
    void aBadListIsRefusedWithItsCause(String rows, String cause) {
        assertThat(refusalOf(() -> UserList.read(rows.replace('/', '\n').getBytes(UTF_8)))
                        .message())
                .contains(cause)
                .doesNotContain("hunter2");
    }

    private static List<String> described(byte[] bytes) {
        return UserList.read(bytes).stream()
                .map(entry -> entry.user().name + entry.user().profile() + entry.roles() + entry.user().disabled)
                .toList();
    }

    private static ImportUsers.Report run(World world, String csv, boolean dryRun) {
        try {
            return world.pando
                    .identities()
                    .userImport()
                    .run(World.ADMIN, new ByteArrayInputStream(csv.getBytes(UTF_8)), dryRun);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
