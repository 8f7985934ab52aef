package org.pandocms.it.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Journey;

/** Gives each test a site of its own, with the tests' theme and one template for pages and datasources alike. */
abstract class ProbeJourney extends Journey {
    static final String TEMPLATE = "/templates/Probe";
    static final String SYSTEM = "/templates/System/";

    private static final Map<String, String> DEFINITIONS = new HashMap<>();

    final String name = "p" + UUID.randomUUID().toString().substring(0, 8);
    final String host = "http://" + name + ".localhost:" + baseUrl().getPort();
    final String folder = "/content/" + name;
    final String home = folder + "/Home";
    final String site = "/system/Sites/" + name;

    @BeforeEach
    void makeTheSite() {
        if (DEFINITIONS.isEmpty()) {
            define();
        }
        create(folder, SYSTEM + "Common/Folder");
        String start = create(home, TEMPLATE, "Title", "Home", "__Renderings", layout());
        create(
                site,
                SYSTEM + "Site",
                "Host",
                name + ".localhost",
                "Start Item",
                start,
                "Languages",
                "en|da",
                "Theme",
                "probe");
    }

    private static void define() {
        template(
                TEMPLATE,
                "Title:Single-Line Text",
                "Town:Single-Line Text",
                "Body:Rich Text",
                "Lines:Multi-Line Text",
                "Price:Number",
                "When:Datetime",
                "On:Checkbox",
                "Off:Checkbox",
                "Pages:Treelist",
                "Pairs:Name Value List",
                "Link:General Link",
                "Photo:Image");
        create(TEMPLATE + "/__Standard Values", TEMPLATE, "__Enable item fallback", "1");
        String parameters = template(TEMPLATE + " Options", "Count:Integer", "Wide:Checkbox");
        create(TEMPLATE + " Options/__Standard Values", parameters, "Count", "2", "Wide", "1");
        create("/layout/Probe", SYSTEM + "Common/Folder");
        for (String layout : List.of("Plain Page", "Broken Page")) {
            DEFINITIONS.put(layout, create("/layout/Probe/" + layout, SYSTEM + "Layout/Layout"));
        }
        for (String rendering : List.of(
                "Note",
                "Box",
                "Menu",
                "Body",
                "Fields",
                "Texts",
                "Asking",
                "Dice",
                "Finding",
                "Faulty",
                "Misspelt",
                "Endless",
                "Live Count",
                "Kept Count",
                "Weather",
                "Shout")) {
            DEFINITIONS.put(
                    rendering,
                    create(
                            "/layout/Probe/" + rendering,
                            SYSTEM + "Layout/Renderings/View rendering",
                            "Parameters Template",
                            parameters,
                            "Datasource Template",
                            TEMPLATE));
        }
        DEFINITIONS.put(
                "Rule",
                create(
                        "/layout/Probe/Rule",
                        SYSTEM + "Layout/Renderings/HTML snippet",
                        "HTML",
                        "<hr th:text=\"${1 + 1}\">"));
        publish("/layout/Probe", TEMPLATE, TEMPLATE + " Options");
    }

    static String template(String path, String... fields) {
        String id = create(path, SYSTEM + "Templates/Template");
        create(path + "/Data", SYSTEM + "Templates/Template section");
        for (String field : fields) {
            create(
                    path + "/Data/" + field.split(":", 2)[0],
                    SYSTEM + "Templates/Template field",
                    "Type",
                    field.split(":", 2)[1]);
        }
        return id;
    }

    static String create(String path, String template, String... fields) {
        int slash = path.lastIndexOf('/');
        return admin().post(
                        "/items",
                        Map.of(
                                "parent",
                                path.substring(0, slash),
                                "name",
                                path.substring(slash + 1),
                                "template",
                                template,
                                "fields",
                                pairs(fields)))
                .ok()
                .json()
                .path("id")
                .asString();
    }

    static String idOf(String path) {
        return admin().item(path).path("id").asString();
    }

    static void set(String path, String... fields) {
        admin().patch("/items/" + idOf(path), Map.of("fields", pairs(fields))).ok();
    }

    private static Map<String, String> pairs(String... namesAndValues) {
        return IntStream.range(0, namesAndValues.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> namesAndValues[2 * i], i -> namesAndValues[2 * i + 1]));
    }

    static void publish(String... paths) {
        admin().post("/releases", Map.of("items", List.of(paths), "subtree", true))
                .ok();
    }

    static String definition(String name) {
        return DEFINITIONS.get(name);
    }

    static String layout(String... components) {
        return "<r><d id='" + SystemIds.DEFAULT_DEVICE.braced() + "' l='" + definition("Plain Page") + "'>"
                + String.join("", components) + "</d></r>";
    }

    static String use(String rendering, String datasource) {
        return use(UUID.randomUUID().toString(), rendering, "main", datasource, "");
    }

    static String use(String uid, String rendering, String placeholder, String datasource, String parameters) {
        return "<r uid='" + uid + "' id='" + definition(rendering) + "' ph='" + placeholder + "' ds='" + datasource
                + "' par='" + parameters.replace("&", "&amp;") + "'/>";
    }

    /** Gives the start item these components, and publishes all. */
    void show(String... components) {
        set(home, "__Renderings", layout(components));
        publish(folder, site);
    }

    Api.Answer live(String path) {
        return visitor().page(host + path);
    }

    Api.Answer edited(String path) {
        return admin().page(host + path + "?pando_mode=edit");
    }

    static List<String> logLinesWith(String text) throws IOException {
        return Files.readAllLines(dataFolder().resolve("server/log/server.log")).stream()
                .filter(line -> line.matches("\\d{4}-.*") && line.contains(text))
                .toList();
    }
}
