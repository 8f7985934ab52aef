package org.pandocms.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class AccountsIT extends Journey {
    private static final String PASSWORD = "a long walk in the woods";

    @Test
    void aNewAuthorSignsInAndEditsTheSampleSiteButCannotPublishOrManageAccounts() {
        Answer made = admin().post(
                        "/users",
                        Map.of(
                                "name",
                                "Ingrid",
                                "password",
                                PASSWORD,
                                "roles",
                                List.of("author"),
                                "email",
                                "ingrid@example.org"));
        assertThat(made.ok().status()).isEqualTo(201);
        assertThat(made.json().path("name").asString()).isEqualTo("sitecore\\Ingrid");
        assertThat(made.json().at("/roles/0").asString()).isEqualTo("sitecore\\Author");
        assertThat(made.text()).contains("ingrid@example.org").doesNotContain(PASSWORD, "pbkdf2");
        assertThat(admin().get("/users?limit=1000").ok().json().path("items")).contains(made.json());

        Api author = visitor().signedIn("ingrid", PASSWORD);
        String id = createPage(author, "By Ingrid");
        JsonNode edited = author.patch("/items/" + id, Map.of("fields", Map.of("Title", "Mine")))
                .ok()
                .json();

        assertThat(edited.at("/fields/Title/value").asString()).isEqualTo("Mine");
        assertProblem(author.post("/releases", Map.of("items", List.of(id))), 403, "may not publish");
        assertProblem(
                author.post("/users", Map.of("name", "Boss", "password", PASSWORD, "administrator", true)),
                403,
                "administrator");
        assertProblem(author.post("/roles", Map.of("name", "Bosses")), 403, "administrator");
        assertProblem(author.get("/users"), 403, "administrator");
        assertProblem(author.get("/roles"), 403, "administrator");
    }

    @Test
    void aRoleGivesItsMembersTheRightsOfTheRolesThatItIsIn() {
        Answer role = admin().post("/roles", Map.of("name", "Desk", "roles", List.of("Publisher")));
        assertThat(role.ok().status()).isEqualTo(201);
        assertThat(role.json().at("/roles/0").asString()).isEqualTo("sitecore\\Publisher");
        admin().post("/users", Map.of("name", "Jonas", "password", PASSWORD, "roles", List.of("Desk")))
                .ok();

        Api member = visitor().signedIn("Jonas", PASSWORD);
        Answer release = member.post("/releases", Map.of("items", List.of(createPage(member, "By Jonas"))));

        assertThat(release.ok().json().path("published").asInt()).isPositive();
    }

    @Test
    void aNewAdministratorPagesThroughTheRoles() {
        admin().post("/users", Map.of("name", "Karin", "password", PASSWORD, "administrator", true))
                .ok();
        Api karin = visitor().signedIn("Karin", PASSWORD);

        JsonNode all = karin.get("/roles?limit=1000").ok().json();
        JsonNode second = karin.get("/roles?offset=1&limit=1").ok().json();

        assertThat(all.findValuesAsString("name"))
                .contains("sitecore\\Approver", "sitecore\\Author", "sitecore\\Publisher");
        assertThat(second.path("total").asInt()).isEqualTo(all.path("items").size());
        assertThat(second.path("items")).containsExactly(all.at("/items/1"));
        assertProblem(karin.get("/roles?limit=1001"), 400, "limit must be");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            /users ; {"password": "x"}                                  ; 400 ; name is required
            /users ; {"name": "Lars", "password": "x", "roles": [null]} ; 400 ; each entry
            /users ; {"name": "ADMIN", "password": "x"}                 ; 409 ; already
            /users ; {"name": "Lars", "password": ""}                   ; 422 ; password
            /users ; {"name": "Lars", "password": "x", "email": "lars"} ; 422 ; e-mail
            /roles ; {"name": "author"}                                 ; 409 ; already
            /roles ; {"name": "Lars", "roles": ["Ghost"]}               ; 422 ; 'Ghost'
            /roles ; {"name": "a|b"}                                    ; 422 ; a bar
            /roles ; {"name": "Everyone"}                               ; 422 ; reserved
            """)
    void badInputGetsAProblemThatNamesTheCause(String path, String body, int status, String cause) {
        assertProblem(admin().post(path, body), status, cause);
    }

    /** Below About, since the children of Home make the menu that other journeys look at. */
    private static String createPage(Api user, String name) {
        return user.post(
                        "/items",
                        Map.of(
                                "parent",
                                "/content/Aspen/Home/About",
                                "name",
                                name,
                                "template",
                                "/templates/Aspen/Page"))
                .ok()
                .json()
                .path("id")
                .asString();
    }

    private static void assertProblem(Answer answer, int status, String cause) {
        assertThat(answer.status()).as(answer.toString()).isEqualTo(status);
        assertThat(answer.json().path("detail").asString()).contains(cause);
    }
}
