package org.pandocms.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ValidationIT extends Journey {
    private static final String SYSTEM = "/templates/System/";

    @Test
    void aBlockingFindingLetsAnItemBeSavedAndHoldsItBackUntilItIsMended() {
        String template = create("/templates", "Voucher", SYSTEM + "Templates/Template", Map.of());
        String section = create(template, "Data", SYSTEM + "Templates/Template section", Map.of());
        String field = create(section, "Code", SYSTEM + "Templates/Template field", Map.of());
        create(
                field,
                "Digits",
                SYSTEM + "Validation Rule",
                Map.of("Kind", "Pattern", "Pattern", "^[0-9]+$", "Level", "Blocking", "Message", "Use digits."));
        String voucher = create("/content", "Voucher", template, Map.of("Code", "ten"));
        String item = "/items/" + voucher;

        assertThat(admin().get(item + "/validation?language=en&version=1").ok().json())
                .isEqualTo(JsonMapper.shared().readTree("""
                        {"total": 1, "items": [{"field": "Code", "fieldId": "%s", "rule": "Pattern",
                                                "level": "blocking", "message": "Use digits."}]}""".formatted(field)));
        assertThat(publish(voucher).at("/skipped/0/reason").asString())
                .isEqualTo("The field 'Code' fails validation in en: Use digits.");
        assertThat(admin().get(item + "?state=live").status()).isEqualTo(404);
        assertThat(admin().get(item + "/validation?language=da").ok().json().required("items"))
                .isEmpty();

        admin().patch(item, Map.of("fields", Map.of("Code", "10"))).ok();

        assertThat(admin().get(item + "/validation").ok().json().required("items"))
                .isEmpty();
        assertThat(publish(voucher).required("skipped")).isEmpty();
        assertThat(admin().get(item + "?state=live")
                        .ok()
                        .json()
                        .at("/fields/Code/value")
                        .asString())
                .isEqualTo("10");
        assertThat(admin().get(item + "/children").ok().json().required("items"))
                .isEmpty();
    }

    @Test
    void aBrokenLinkIsAHintWithoutAnyRule() {
        String picture = "<image mediaid=\"{" + UUID.randomUUID() + "}\" />";
        String page = create(
                "/content/Aspen/Home/About", "Lost picture", "/templates/Aspen/Page", Map.of("Picture", picture));

        JsonNode findings = admin().get("/items/" + page + "/validation").ok().json();

        assertThat(findings.findValuesAsString("field")).containsExactly("Picture");
        assertThat(findings.at("/items/0/rule").asString()).isEqualTo("Links");
        assertThat(findings.at("/items/0/level").asString()).isEqualTo("hint");
    }

    @Test
    void anItemThatMayNotBeReadIsNotFound() {
        String password = "a long walk in the woods";
        admin().post("/users", Map.of("name", "Vilma", "password", password, "roles", List.of("Author")))
                .ok();
        Api author = visitor().signedIn("Vilma", password);
        String page = create("/content/Aspen/Home/About", "Unseen findings", "/templates/Aspen/Page", Map.of());
        String route = "/items/" + page + "/validation";
        assertThat(author.get(route).status()).isEqualTo(200);

        admin().patch("/items/" + page, Map.of("fields", Map.of("__Security", "ar|Everyone|pe|-item:read|")))
                .ok();

        assertThat(author.get(route).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "home/validation, 400, not an item id",
        "HOME/validation?version=new, 400, version must be",
        "HOME/validation?version=99, 404, 99"
    })
    void badInputGetsAProblemThatNamesTheCause(String path, int status, String cause) {
        String home = admin().item("/content/Aspen/Home").path("id").asString();

        Answer answer = admin().get("/items/" + path.replace("HOME", home));

        assertThat(answer.status()).as(answer.toString()).isEqualTo(status);
        assertThat(answer.json().path("detail").asString()).contains(cause);
    }

    private static String create(String parent, String name, String template, Map<String, String> fields) {
        return admin().post("/items", Map.of("parent", parent, "name", name, "template", template, "fields", fields))
                .ok()
                .json()
                .path("id")
                .asString();
    }

    private static JsonNode publish(String item) {
        return admin().post("/releases", Map.of("items", List.of(item))).ok().json();
    }
}
