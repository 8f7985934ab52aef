package org.pandocms.it.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.pandocms.it.harness.Api;

/** Makes a site whose start page shows the teasers, through Pando's management API. */
record TeaserSite(Api api) {
    static final String THEME = "bench";

    private static final String SYSTEM = "/templates/System/";
    private static final String DEFAULT_DEVICE = "{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}";

    void publishOn(String host) {
        String template = createTemplate();
        String layout = create("/layout/Layouts", "Bench Page", SYSTEM + "Layout/Layout", Map.of());
        String rendering =
                create("/layout/Renderings", "Bench Teaser", SYSTEM + "Layout/Renderings/View rendering", Map.of());

        String content = create("/content", "Bench", SYSTEM + "Common/Folder", Map.of());
        String home = create(content, "Home", template, Map.of("Heading", Teaser.PAGE_TITLE));
        String linked = create(home, Teaser.LINKED_PAGE, template, Map.of("__Renderings", layoutXml(layout, "")));
        var components = new StringBuilder();
        for (var teaser : Teaser.ALL) {
            String link =
                    "<link linktype=\"internal\" id=\"%s\" text=\"%s\" />".formatted(braced(linked), teaser.linkText());
            String datasource = create(
                    content,
                    "Teaser " + teaser.number(),
                    template,
                    Map.of("Heading", teaser.heading(), "Text", teaser.text(), "Link", link));
            components.append("<r uid=\"%s\" id=\"%s\" ph=\"main\" ds=\"%s\" />"
                    .formatted(braced(UUID.randomUUID().toString()), braced(rendering), braced(datasource)));
        }
        api.patch("/items/" + home, Map.of("fields", Map.of("__Renderings", layoutXml(layout, components.toString()))))
                .ok();

        String site = create(
                "/system/Sites",
                "Bench",
                SYSTEM + "Site",
                Map.of("Host", host, "Start Item", braced(home), "Languages", "en", "Theme", THEME));
        publish(List.of(template, layout, rendering, content, site));
    }

    private String createTemplate() {
        String template = create("/templates", "Bench Teaser", SYSTEM + "Templates/Template", Map.of());
        String section = create(template, "Content", SYSTEM + "Templates/Template section", Map.of());
        String field = SYSTEM + "Templates/Template field";
        create(section, "Heading", field, Map.of("Type", "Single-Line Text"));
        create(section, "Text", field, Map.of("Type", "Multi-Line Text"));
        create(section, "Link", field, Map.of("Type", "General Link"));
        return template;
    }

    /** Gives the new item's id. */
    private String create(String parent, String name, String template, Map<String, String> fields) {
        return api.post("/items", Map.of("parent", parent, "name", name, "template", template, "fields", fields))
                .ok()
                .json()
                .required("id")
                .asString();
    }

    private void publish(List<String> subtrees) {
        var release = api.post("/releases", Map.of("items", subtrees, "subtree", true))
                .ok();
        if (!release.json().required("skipped").isEmpty()) {
            throw new AssertionError("Some items were not published: " + release);
        }
    }

    private static String layoutXml(String layout, String components) {
        return "<r><d id=\"%s\" l=\"%s\">%s</d></r>".formatted(DEFAULT_DEVICE, braced(layout), components);
    }

    private static String braced(String id) {
        return "{" + id.toUpperCase(Locale.ROOT) + "}";
    }
}
