package org.pandocms.it.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.pandocms.core.item.SystemIds;
import org.pandocms.it.harness.Api;
import tools.jackson.databind.JsonNode;

/** A page that a test has made on the sample site, in a folder that no menu shows. */
public record Page(Api admin, String id) {
    private static final String HOME = "/content/Aspen/Home";
    private static final String TEMPLATE = "/templates/Aspen/Page";
    private static final String FOLDER = "Editor journeys";

    /** The fields come in pairs of a name and a value. */
    public static Page create(Api admin, String... fields) {
        if (admin.get("/items?path=" + HOME + "/Editor%20journeys").status() == 404) {
            admin.post(
                            "/items",
                            Map.of("parent", HOME, "name", FOLDER, "template", SystemIds.FOLDER_TEMPLATE.toString()))
                    .ok();
        }
        return create(
                admin,
                HOME + "/" + FOLDER,
                "Page " + UUID.randomUUID().toString().substring(0, 8),
                TEMPLATE,
                fields);
    }

    public Page child(String name) {
        return create(admin, id, name, TEMPLATE, new String[] {"Title", name});
    }

    /** A datasource below the page, of a starter component's template or of the one at a path. */
    public Page content(String template, String... fields) {
        String name = "Content " + UUID.randomUUID().toString().substring(0, 8);
        return create(admin, id, name, template.startsWith("/") ? template : "/templates/Starter/" + template, fields);
    }

    public String path() {
        return draft().path("path").asString();
    }

    public JsonNode in(String language) {
        return admin.get("/items/" + id + "?language=" + language).ok().json();
    }

    public JsonNode layout() {
        return admin.get("/items/" + id + "/layout").ok().json();
    }

    /** The names of the components within the main area, in the layout's order. */
    public List<String> components(String language) {
        return admin.get("/items/" + id + "/layout?language=" + language)
                .ok()
                .json()
                .path("components")
                .valueStream()
                .filter(each -> each.path("placeholder").asString().matches("/?main.*"))
                .map(each -> each.path("rendering").asString())
                .toList();
    }

    public Page set(String... fields) {
        admin.patch("/items/" + id, Map.of("fields", pairs(fields))).ok();
        return this;
    }

    /** Lays the page out as its own introduction, and then a component for each of the other items. */
    public Page showing(String component, Page... sources) {
        String others =
                Stream.of(sources).map(source -> entry(component, source.id())).collect(Collectors.joining());
        return set(
                "__Renderings",
                "<r><d id=\"%s\" l=\"%s\">%s</d></r>"
                        .formatted(
                                SystemIds.DEFAULT_DEVICE.braced(),
                                idAt("/layout/Layouts/Starter/Standard Page"),
                                entry("Page Intro", "") + others));
    }

    public Page published() {
        admin.post("/releases", Map.of("items", List.of(id))).ok();
        return this;
    }

    public JsonNode draft() {
        return admin.get("/items/" + id).ok().json();
    }

    public String value(String field) {
        return draft().path("fields").path(field).path("value").asString();
    }

    public String liveValue(String field) {
        return admin.get("/items/" + id + "?state=live")
                .ok()
                .json()
                .at("/fields/" + field + "/value")
                .asString();
    }

    public String marker(String field) {
        return id + "/" + draft().path("fields").path(field).path("id").asString();
    }

    public By field(String name) {
        return By.cssSelector("main [data-pando-field='" + marker(name) + "']");
    }

    public String url() {
        return draft().path("url").asString();
    }

    public String editorPath() {
        return "/pando/edit?item=" + id;
    }

    private String entry(String component, String datasource) {
        return "<r uid=\"%s\" id=\"%s\" ph=\"main\" ds=\"%s\"/>"
                .formatted(
                        UUID.randomUUID(),
                        idAt(component.startsWith("/") ? component : "/layout/Renderings/Starter/" + component),
                        datasource);
    }

    private String idAt(String path) {
        return admin.item(path).path("id").asString();
    }

    public static Page create(Api admin, String parent, String name, String template, String[] fields) {
        var item = Map.of("parent", parent, "name", name, "template", template, "fields", pairs(fields));
        return new Page(admin, admin.post("/items", item).ok().json().path("id").asString());
    }

    private static Map<String, String> pairs(String... fields) {
        var pairs = new HashMap<String, String>();
        for (int i = 0; i < fields.length; i += 2) {
            pairs.put(fields[i], fields[i + 1]);
        }
        return pairs;
    }
}
