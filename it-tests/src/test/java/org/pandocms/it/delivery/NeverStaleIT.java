package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;
import tools.jackson.databind.JsonNode;

/** Random changes to a clone of the sample site, while visitors keep asking. The administrator's requests pass the cache. */
@Tag("slow")
class NeverStaleIT extends Journey {
    private static final int STEPS = 40;

    private final Random random = new Random(Long.getLong("pando.test.seed", 1));
    private final String name = "n" + UUID.randomUUID().toString().substring(0, 8);
    private final String host = "http://" + name + ".localhost";
    private final List<String> items = new ArrayList<>();
    private final Set<String> paths = new ConcurrentSkipListSet<>(List.of("/sitemap.xml", "/da", "/ar/cabins"));

    @Test
    void afterEachChangeEveryCachedPageEqualsAFreshRender() {
        admin().post(
                        "/sites",
                        Map.of(
                                "blueprint",
                                "/system/Sites/Aspen",
                                "name",
                                name,
                                "fields",
                                Map.of("Host", name + ".localhost")))
                .ok();
        admin().post(
                        "/releases",
                        Map.of("items", List.of("/content/" + name, "/system/Sites/" + name), "subtree", true))
                .ok();
        collect(admin().item("/content/" + name));
        var over = new AtomicBoolean();
        CompletableFuture<Void> visitors = CompletableFuture.runAsync(
                () -> {
                    while (!over.get()) {
                        paths.forEach(path ->
                                assertThat(visitor().page(host + path).status()).isIn(200, 301, 404));
                    }
                },
                task -> new Thread(task).start());
        int hits = 0;
        int done = 0;
        try {
            for (int step = 0; step < STEPS; step++) {
                done += change(items.get(random.nextInt(items.size()))) ? 1 : 0;
                for (String path : paths) {
                    Api.Answer cached = visitor().page(host + path);
                    Api.Answer fresh = admin().page(host + path);
                    assertThat(cached.status() + cached.header("Location") + cached.text())
                            .as("%s after step %d", path, step)
                            .isEqualTo(fresh.status() + fresh.header("Location") + fresh.text());
                    hits += cached.header("Pando-Cache").equals("hit") ? 1 : 0;
                }
            }
        } finally {
            over.set(true);
            visitors.join();
        }
        assertThat(done).isGreaterThan(STEPS / 2);
        assertThat(hits).isGreaterThan(STEPS * 3);
    }

    private void collect(JsonNode parent) {
        for (JsonNode child : admin().get("/items/" + parent.path("id").asString() + "/children")
                .ok()
                .json()
                .path("items")) {
            if (!child.path("name").asString().equals("Home")) {
                items.add(child.path("id").asString());
            }
            remember(child);
            collect(child);
        }
    }

    private void remember(JsonNode item) {
        if (item.path("url").isString()) {
            paths.add(URI.create(item.path("url").asString()).getRawPath());
        }
    }

    /** False if it is refused, as a change to a deleted item is. */
    private boolean change(String id) {
        String item = "/items/" + id;
        Api.Answer answer = switch (random.nextInt(10)) {
            case 0 -> admin().post(item + "/rename", Map.of("name", "Name " + random.nextInt(100)));
            case 1 -> admin().post(item + "/move", Map.of("parent", items.get(random.nextInt(items.size()))));
            case 2 -> admin().send("DELETE", "/-/api/v1" + item, new byte[0]);
            case 3 -> admin().patch(item, Map.of("fields", Map.of("__Sortorder", String.valueOf(random.nextInt(900)))));
            case 4 ->
                admin().patch(item, Map.of("fields", Map.of("__Security", "au|extranet\\Anonymous|pe|-item:read|")));
            default ->
                admin().patch(
                                item + "?language=" + (random.nextBoolean() ? "en" : "da"),
                                Map.of("fields", Map.of(textField(item), "Text " + random.nextInt(100))));
        };
        if (answer.status() == 200 && answer.json().has("url")) {
            remember(answer.json());
        }
        return answer.status() < 300
                && admin().post("/releases", Map.of("items", List.of(id))).status() < 300;
    }

    private String textField(String item) {
        JsonNode fields = admin().get(item).json().path("fields");
        List<String> names = Stream.of("Title", "Summary", "Body", "Heading", "Text", "Label")
                .filter(fields::has)
                .toList();
        return names.isEmpty() ? "__Display name" : names.get(random.nextInt(names.size()));
    }
}
