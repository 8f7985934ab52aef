package org.pandocms.it.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

class TasksIT extends Journey {
    @Test
    void aScheduleRunsByItselfAndOnRequest() {
        String folder = create("/content", "Published by a task", "/templates/System/Common/Folder", Map.of());
        String command =
                admin().item("/system/Tasks/Commands/Publish").path("id").asString();
        String id = create(
                "/system/Tasks/Schedules",
                "Every second",
                "/templates/System/Tasks/Schedule",
                Map.of("Command", command, "Items", folder, "Schedule", "20200101|99990101|127|00:00:01"));

        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin().get("/items/" + folder + "?state=live").status() == 200);

        var refused = admin().patch("/items/" + id, Map.of("fields", Map.of("Schedule", "61 * * * *")));
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("not valid cron");
        admin().patch("/items/" + id, Map.of("fields", Map.of("Disabled", "1"))).ok();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin().post("/tasks/" + id + "/run", Map.of()).status() == 200);
        await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
            JsonNode task = admin().get("/tasks")
                    .ok()
                    .json()
                    .path("items")
                    .valueStream()
                    .filter(each -> each.path("id").asString().equals(id))
                    .findFirst()
                    .orElseThrow();
            assertThat(task.path("outcome").asString()).isEqualTo("succeeded");
            assertThat(task.path("message").asString()).isEqualTo("Nothing new went live.");
            assertThat(task.path("enabled").asBoolean()).isFalse();
        });
        assertThat(admin().post("/tasks/" + folder + "/run", Map.of()).status()).isEqualTo(404);
    }

    @Test
    void tasksAreForAdministrators() {
        admin().post(
                        "/users",
                        Map.of("name", "tasker", "password", adminPassword(), "roles", List.of("sitecore\\Author")))
                .ok();
        Api author = visitor().signedIn("tasker", adminPassword());
        String id = admin().item("/system/Tasks/Schedules/Release idle locks")
                .path("id")
                .asString();

        assertThat(author.get("/tasks").status()).isEqualTo(403);
        assertThat(author.post("/tasks/" + id + "/run", Map.of()).status()).isEqualTo(403);
    }

    private static String create(String parent, String name, String template, Map<String, String> fields) {
        return admin().post("/items", Map.of("parent", parent, "name", name, "template", template, "fields", fields))
                .ok()
                .json()
                .path("id")
                .asString();
    }
}
