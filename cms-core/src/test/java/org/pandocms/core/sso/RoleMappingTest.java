package org.pandocms.core.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pandocms.core.testing.Refusals.refusalOf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.core.accounts.AccountChange;
import org.pandocms.core.accounts.AccountRefusal;
import org.pandocms.core.accounts.Accounts;
import org.pandocms.core.accounts.Profile;
import org.pandocms.core.identity.User;
import org.pandocms.core.settings.Settings;
import org.pandocms.core.testing.TestDatabase;
import org.pandocms.core.testing.World;

class RoleMappingTest {
    private static final RoleMapping MAPPING =
            RoleMapping.parse("realm.roles", "cn=editors,ou=groups = Author, Approver; it=administrator");

    @RegisterExtension
    final World world = new World(TestDatabase.H2.create());

    private final Accounts accounts = world.pando.accounts();

    @BeforeEach
    void makeRoles() {
        List.of("Author", "Approver", "Local").forEach(role -> accounts.createRole(User.SYSTEM, role, Set.of()));
    }

    @Test
    void mappedRolesFollowTheClaimsAndOthersStay() {
        User first = admit("1", "ann", "cn=editors,ou=groups", "unmapped");
        assertThat(first).isEqualTo(World.author("sitecore\\Author", "sitecore\\Approver"));
        accounts.change(User.SYSTEM, "ann", AccountChange.ofRoles(Set.of("Author", "Local")));

        assertThat(admit("1", "renamed", "it")).isEqualTo(new User("sitecore\\ann", Set.of("sitecore\\Local"), true));
        assertThat(MAPPING.admits(Map.of("realm", Map.of("roles", List.of("unmapped")))))
                .isFalse();
    }

    @Test
    void aNameFromTheProviderTakesOverNoAccount() {
        accounts.createUser(User.SYSTEM, World.ADMIN, Profile.NONE, null);
        admit("1", "ann", "it");

        assertThat(List.of("Admin", "ann"))
                .allSatisfy(name -> assertThat(refusalOf(() -> admit("2", name, "it")))
                        .isInstanceOf(AccountRefusal.NameTaken.class));
        assertThat(admit("3", "extranet\\bo", "it").name()).isEqualTo("sitecore\\extranet-bo");
        assertThat(refusalOf(() -> accounts.change(
                                User.SYSTEM, "ann", new AccountChange(null, null, null, null, "secret", false)))
                        .message())
                .contains("single sign-on");
    }

    @ParameterizedTest
    @CsvSource({"ISSUER, http://id.example", "ROLES, Author", "ROLES, ''", "CLIENT_ID, ''"})
    void aWrongSettingIsNamed(String name, String value) {
        Map<String, String> values = World.fields(
                "PANDO_OIDC_ISSUER",
                "https://id.example",
                "PANDO_OIDC_CLIENT_ID",
                "pando",
                "PANDO_OIDC_ROLES",
                "*=Author",
                "PANDO_OIDC_" + name,
                value);

        assertThatThrownBy(() -> SsoSettings.of(new Settings(world.folder, values)))
                .hasMessageContaining("PANDO_OIDC_" + name);
    }

    private User admit(String subject, String name, String... groups) {
        return MAPPING.userOf(
                        "https://id.example",
                        Map.of("sub", subject, "preferred_username", name, "realm", Map.of("roles", List.of(groups))))
                .admitTo(accounts);
    }
}
