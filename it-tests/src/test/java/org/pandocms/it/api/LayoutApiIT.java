package org.pandocms.it.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api.Answer;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

class LayoutApiIT extends Journey {
    private static final String SYSTEM = "/templates/System/";
    private static final String CARD = "/layout/Renderings/Starter/Teaser";

    @Test
    void componentsAreAddedChangedMovedAndRemovedByUid() {
        String page = "/items/" + create("/content", "Layout routes", SYSTEM + "Common/Folder", Map.of());
        admin().post(page + "/set-layout", Map.of("layout", "/layout/Layouts/Starter/Standard Page"))
                .ok();
        String first = add(page, Map.of("rendering", CARD, "placeholder", "main"));
        String second = add(page, Map.of("rendering", CARD, "before", first, "layer", "final"));
        admin().post(
                        page + "/change-component",
                        Map.of("uid", first, "datasource", "local:/Absent", "parameters", Map.of("Variant", "Wide")))
                .ok();

        JsonNode layout = admin().get(page + "/layout?device=Default").ok().json();
        assertThat(layout.findValuesAsString("uid")).containsExactly(second, first);
        assertThat(layout.findValuesAsString("origin")).containsExactly("final", "shared");
        assertThat(layout.at("/components/1/variant").asString()).isEqualTo("Wide");
        assertThat(layout.at("/components/1/problem").asString()).contains("was not found");
        assertThat(admin().post(page + "/move-component", Map.of("uid", second, "after", first, "layer", "final"))
                        .ok()
                        .json()
                        .findValuesAsString("uid"))
                .containsExactly(first, second);

        admin().post(
                        "/batch",
                        Map.of(
                                "actions",
                                List.of(Map.of(
                                        "action",
                                        "remove-component",
                                        "item",
                                        "/content/Layout routes",
                                        "with",
                                        Map.of("uid", first)))))
                .ok();

        assertThat(admin().get(page + "/layout").ok().json().findValuesAsString("uid"))
                .containsExactly(second);
        assertThat(admin().post(page + "/remove-component", Map.of("uid", first))
                        .status())
                .isEqualTo(404);
        assertThat(admin().post(page + "/remove-component", Map.of("uid", "first"))
                        .status())
                .isEqualTo(400);
        assertThat(admin().get(page + "/layout?device=Fax").status()).isEqualTo(422);
    }

    @Test
    void aPlaceholderListsWhatItAllowsAndRefusesTheRest() {
        create(
                "/layout/Placeholder Settings",
                "Only cards",
                SYSTEM + "Layout/Placeholder",
                Map.of("Placeholder Key", "only-cards", "Allowed Controls", CARD));
        String page = "/items/" + create("/content", "Layout settings", SYSTEM + "Common/Folder", Map.of());

        Answer refused = admin().post(
                        page + "/components",
                        Map.of("rendering", "/layout/Renderings/Starter/Hero", "placeholder", "only-cards"));

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("does not allow 'Hero'");
        assertThat(admin().get(page + "/placeholder?key=/main/only-cards")
                        .ok()
                        .json()
                        .findValuesAsString("path"))
                .containsExactly(CARD);
        assertThat(admin().get(page + "/placeholder?key=elsewhere")
                        .ok()
                        .json()
                        .required("allowed")
                        .isNull())
                .isTrue();
    }

    private static String add(String page, Map<String, String> component) {
        Answer answer = admin().post(page + "/components", component).ok();
        assertThat(answer.status()).isEqualTo(201);
        return answer.json().required("uid").asString();
    }

    private static String create(String parent, String name, String template, Map<String, String> fields) {
        return admin().post("/items", Map.of("parent", parent, "name", name, "template", template, "fields", fields))
                .ok()
                .json()
                .required("id")
                .asString();
    }
}
