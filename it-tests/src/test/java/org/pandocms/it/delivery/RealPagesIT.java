package org.pandocms.it.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Checkout;
import org.pandocms.it.harness.Launcher;
import org.pandocms.it.harness.Ports;
import org.pandocms.it.harness.Running;
import org.pandocms.it.harness.SharedData;
import tools.jackson.databind.JsonNode;

/** Each set is meant for an empty Pando, so each gets a server of its own. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class RealPagesIT {
    private static final Pattern MARKER = Pattern.compile("<!--(/?)pando:(component|placeholder) ?(\\S*?)( .*?)?-->");

    @ParameterizedTest
    @CsvSource({"habitat, 50", "basic-company, 15", "mvp, 15", "lighthouse, 150"})
    void everyPageRendersEachComponentOnceAndInTheLayoutsOrder(String set, int atLeast) throws IOException {
        Path files = SharedData.folder(set);
        Path data = Checkout.freshFolder("pages-of-" + set);
        int port = Ports.free();
        try (var server = new Running(Launcher.command("start", "--port", port, "--data", data))) {
            server.awaitOutput("Pando is ready");
            String token = Files.readString(data.resolve("token")).strip();
            var visitor = new Api(URI.create("http://localhost:" + port));
            Api admin = visitor.withToken(token);
            assertThat(Launcher.run(
                                    Map.of("PANDO_URL", "http://localhost:" + port, "PANDO_TOKEN", token),
                                    "import",
                                    files,
                                    "--publish")
                            .exitCode())
                    .isZero();

            List<JsonNode> pages = below(admin, admin.item("/content"))
                    .filter(item -> item.path("url").isString()
                            && item.path("version").asInt() > 0
                            && !item.path("path").asString().startsWith("/content/Aspen"))
                    .toList();
            for (JsonNode page : pages) {
                String id = page.path("id").asString();
                List<String> uids = admin.get("/items/" + id + "/layout")
                        .ok()
                        .json()
                        .path("components")
                        .valueStream()
                        .map(component -> component.path("uid").asString())
                        .toList();
                String html = admin.page(page.path("url").asString() + "?pando_mode=edit&pando_item=" + id)
                        .ok()
                        .text();
                List<List<String>> placeholders = placeholdersIn(html);

                assertThat(placeholders.stream().flatMap(List::stream))
                        .as("%s", page.path("path"))
                        .containsExactlyInAnyOrderElementsOf(uids);
                assertThat(placeholders)
                        .allSatisfy(shown -> assertThat(
                                        shown.stream().map(uids::indexOf).toList())
                                .as("%s", page.path("path"))
                                .isSorted());
                assertThat(visitor.page(page.path("url").asString()).status())
                        .as("%s", page.path("path"))
                        .isLessThan(500);
            }
            assertThat(pages).hasSizeGreaterThan(atLeast);
            assertThat(server.output()).doesNotContain("ERROR");
        }
    }

    private static Stream<JsonNode> below(Api admin, JsonNode item) {
        return Stream.concat(
                Stream.of(item),
                admin.get("/items/" + item.path("id").asString() + "/children?limit=1000")
                        .ok()
                        .json()
                        .path("items")
                        .valueStream()
                        .flatMap(child -> below(admin, child)));
    }

    /** The uids that stand directly in each placeholder. */
    private static List<List<String>> placeholdersIn(String html) {
        var closed = new ArrayList<List<String>>();
        var open = new ArrayDeque<List<String>>();
        MARKER.matcher(html).results().forEach(marker -> {
            boolean starts = marker.group(1).isEmpty();
            if (marker.group(2).equals("placeholder")) {
                if (starts) {
                    open.push(new ArrayList<>());
                } else {
                    closed.add(open.pop());
                }
            } else if (starts) {
                open.element().add(marker.group(3));
            }
        });
        return closed;
    }
}
