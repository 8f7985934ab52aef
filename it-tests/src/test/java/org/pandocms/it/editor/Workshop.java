package org.pandocms.it.editor;

import java.util.UUID;

/** A site with the tests' own theme, thirty languages, and components that the starter has no use for. */
final class Workshop {
    static final String KINDS = "/templates/Workshop/Kinds";
    static final String STEP = "/templates/Workshop/Step";
    static final String ALL_KINDS = "/layout/Workshop/All Kinds";
    static final String STEPS = "/layout/Workshop/Steps";
    static final String CARD = "/layout/Workshop/Teaser";

    private static final String SYSTEM = "/templates/System/";
    private static final String FOLDER = SYSTEM + "Common/Folder";
    private static final String HOME = "/content/Workshop/Home";
    private static final String LANGUAGES =
            "en da ar bg cs de el es et fi fr he hi hr hu is it ja ko lt lv nl pl pt ro sk sl sv tr uk";

    private Workshop() {}

    static Page page() {
        if (EditorJourney.api().get("/items?path=" + HOME).status() == 404) {
            defineContent();
            defineComponents();
            defineSite();
        }
        return new Page(EditorJourney.api(), EditorJourney.idAt(HOME))
                .child("Page " + UUID.randomUUID().toString().substring(0, 8));
    }

    private static void defineContent() {
        create("/templates/Workshop", SYSTEM + "Templates/Template Folder");
        template(STEP, "Heading::");
        template(
                KINDS,
                "Motto::",
                "When:Date:",
                "Count:Integer:",
                "Open:Checkbox:",
                "Pairs:Name Value List:",
                "Pages:Treelist:/content/Aspen/Home",
                "Related:Droptree:/content/Aspen/Home",
                "Tone:Droplist:/system/Settings/Starter/Tones");
        create(
                KINDS + "/Data/Motto/Short",
                SYSTEM + "Validation Rule",
                "Kind",
                "Length",
                "Maximum",
                "12",
                "Level",
                "Blocking",
                "Message",
                "Keep the motto short.");
        create(KINDS + "/__Standard Values", KINDS, "Motto", "Slow wood", "__Masters", STEP);
        create(STEP + "/__Standard Values", STEP, "Heading", "$name");
    }

    private static void defineComponents() {
        String rendering = SYSTEM + "Layout/Renderings/View rendering";
        create("/layout/Workshop", FOLDER);
        create("/layout/Workshop/Words", SYSTEM + "Editor/Button", "Fields", "Heading|Text");
        create("/layout/Workshop/Sign", SYSTEM + "Editor/Button", "Command", "signature");
        create(ALL_KINDS, rendering, "Datasource Template", KINDS);
        create(STEPS, rendering, "Datasource Template", KINDS);
        create(
                CARD,
                rendering,
                "Datasource Template",
                "/templates/Starter/Teaser",
                "Page Editor Buttons",
                "/layout/Workshop/Words|/layout/Workshop/Sign");
    }

    private static void defineSite() {
        for (String code : LANGUAGES.split(" ", -1)) {
            if (EditorJourney.api().get("/items?path=/system/Languages/" + code).status() == 404) {
                create("/system/Languages/" + code, SYSTEM + "Language");
            }
        }
        create("/content/Workshop", FOLDER);
        create(HOME, "/templates/Aspen/Page");
        create(
                "/system/Sites/Workshop",
                SYSTEM + "Site",
                "Host",
                "workshop.localhost",
                "Start Item",
                HOME,
                "Languages",
                LANGUAGES.replace(' ', '|'),
                "Theme",
                "workshop",
                "Components",
                "/layout/Workshop|/layout/Renderings/Starter/Quote");
    }

    /** Each field is {@code Name:Type:Source}. */
    private static void template(String path, String... fields) {
        create(path, SYSTEM + "Templates/Template");
        create(path + "/Data", SYSTEM + "Templates/Template section");
        for (String field : fields) {
            String[] parts = field.split(":", -1);
            create(
                    path + "/Data/" + parts[0],
                    SYSTEM + "Templates/Template field",
                    "Type",
                    parts[1],
                    "Source",
                    parts[2]);
        }
    }

    private static void create(String path, String template, String... fields) {
        int slash = path.lastIndexOf('/');
        Page.create(EditorJourney.api(), path.substring(0, slash), path.substring(slash + 1), template, fields);
    }
}
