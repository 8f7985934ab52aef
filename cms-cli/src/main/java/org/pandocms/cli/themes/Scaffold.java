package org.pandocms.cli.themes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.cli.console.Failure;
import org.pandocms.cli.console.Printable;

/** Writes into one theme's folder, and never over a file. */
public final class Scaffold {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
    private static final Pattern VIEW = Pattern.compile("(layouts|components)(/[\\p{L}\\p{N}][^/\\\\:]*){1,2}\\.html");
    private static final Set<String> TAKEN = Set.of("starter", "generic");

    private static final String TEMPLATES = "3c1715fe-6a13-4fcf-845f-de308ba9741d";
    private static final String RENDERINGS = "32566f0e-7686-45f1-a12f-d7260bd78bc3";
    private static final String LAYOUTS = "75cc5ce4-8979-4008-9d3c-806477d57619";
    private static final String FOLDER = "a87a00b1-e6db-45ab-8b54-636fec3b5523";
    private static final String LAYOUT = "3a45a723-64ee-4919-9d41-02fd40fd1466";
    private static final String TEMPLATE_FOLDER = "0437fee2-44c9-46a6-abe9-28858d9fee8c";
    private static final String RENDERING_FOLDER = "7ee0975b-0698-493e-b3a2-0b2ef33d0522";
    private static final String TEMPLATE = "ab86861a-6030-46c5-b394-e8f99e8b87db";
    private static final String SECTION = "e269fbb5-3750-427a-9149-7aa950b49301";
    private static final String FIELD = "455a3e98-a627-4b40-8035-e683a0331ac7";
    private static final String VIEW_RENDERING = "99f8905d-4a87-4eb8-9f8b-a9bebfb3add6";
    private static final String TYPE = "ab162cc0-dc80-4abf-8871-998ee5d7ba32";
    private static final String SORT_ORDER = "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e";
    private static final String ITEM_FALLBACK = "fd4e2050-186c-4375-8b99-e8a85dd7436e";
    private static final String FIELD_FALLBACK = "24cb32f0-e364-4f37-b400-0f2899097b5b";
    private static final String DATASOURCE_TEMPLATE = "1a7c85e5-dc0b-490d-9187-bb1dbcb4c72f";

    private static final String LAYOUT_VIEW = """
            <!DOCTYPE html>
            <html th:lang="${language.code}" th:dir="${language.direction}">
            <head>
              <meta charset="utf-8">
              <meta name="viewport" content="width=device-width, initial-scale=1">
              <title cms:value="Title">A page</title>
              <!--/* The head's other lines and the styles of the starter theme. Without that theme, take this out. */-->
              <th:block th:replace="~{starter/parts/head :: common}"></th:block>
            </head>
            <body>
              <header cms:placeholder="header"></header>
              <main id="main" cms:placeholder="main"></main>
              <footer cms:placeholder="footer"></footer>
            </body>
            </html>
            """;

    private final String name;
    private final Path root;

    public Scaffold(Path themes, String given) {
        this.name = checked(given);
        this.root = themes.resolve(name);
    }

    private static String checked(String given) {
        String name = NewComponent.fileNameOf(given.strip());
        if (!NAME.matcher(name).matches()) {
            throw new Failure(
                    "'" + given + "' can't be a theme's name: use up to 40 of the letters a to z, digits and dashes.");
        }
        return name;
    }

    public Path root() {
        return root;
    }

    public String name() {
        return name;
    }

    /** The word keeps it apart from a site's own folder of that name. */
    private String folderName() {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + " Theme";
    }

    String templates() {
        return "/templates/" + folderName();
    }

    String renderings() {
        return "/layout/Renderings/" + folderName();
    }

    String layouts() {
        return "/layout/Layouts/" + folderName();
    }

    List<Path> theme(String parent) {
        if (TAKEN.contains(name) || name.equals(checked(parent))) {
            throw new Failure("There is a theme called " + name + " already: choose another name.");
        }
        if (Files.exists(root)) {
            throw new Failure(root + " exists already.");
        }
        var files = new LinkedHashMap<String, String>();
        files.put(
                "theme.properties",
                "# A file that this theme lacks is taken from that one.\nextends=" + checked(parent) + "\n");
        files.put("assets/" + name + ".css", "/* Every page gets this file, after all other styles. */\n");
        return write(files);
    }

    List<Path> component(NewComponent component) {
        requireTheme();
        var files = new LinkedHashMap<String, String>();
        String stem = "components/" + component.fileName() + "/" + component.fileName();
        files.put(stem + ".html", component.view());
        files.put(stem + ".css", component.styles());
        var templates = ItemFile.of(templates(), TEMPLATES, TEMPLATE_FOLDER);
        var renderings = ItemFile.of(renderings(), RENDERINGS, RENDERING_FOLDER);
        List<ItemFile> folders = component.ofPage() ? List.of(renderings) : List.of(templates, renderings);
        List<ItemFile> items = component.ofPage()
                ? List.of(renderings.child(component.name(), VIEW_RENDERING))
                : items(component, templates, renderings);
        Stream.concat(folders.stream().filter(folder -> !Files.exists(root.resolve(folder.fileName()))), items.stream())
                .forEach(item -> files.put(item.fileName(), item.yaml()));
        return write(files);
    }

    List<Path> layout(String layout) {
        requireTheme();
        var files = new LinkedHashMap<String, String>();
        files.put("layouts/" + NewComponent.fileNameOf(layout) + ".html", LAYOUT_VIEW);
        var folder = ItemFile.of(layouts(), LAYOUTS, FOLDER);
        if (!Files.exists(root.resolve(folder.fileName()))) {
            files.put(folder.fileName(), folder.yaml());
        }
        ItemFile item = folder.child(layout, LAYOUT);
        files.put(item.fileName(), item.yaml());
        return write(files);
    }

    /** Writes those of these views that the theme lacks, and the theme itself if need be. */
    public List<Path> addMissing(Map<String, String> views) {
        views.keySet().stream()
                .filter(path -> !VIEW.matcher(path).matches())
                .findFirst()
                .ifPresent(path -> {
                    throw new Failure(
                            "The server sent a file named " + Printable.lines(path) + ", which is no view's.");
                });
        if (!Files.exists(root)) {
            theme("starter");
        }
        var missing = new LinkedHashMap<>(views);
        missing.keySet().removeIf(path -> Files.exists(root.resolve(path)));
        return write(missing);
    }

    private void requireTheme() {
        if (!Files.isDirectory(root)) {
            throw new Failure(
                    TAKEN.contains(name)
                            ? name + " comes with Pando. Add to a theme that extends it: pando new theme NAME"
                            : "There is no theme in " + root + ": make it with: pando new theme " + name);
        }
    }

    private static List<ItemFile> items(NewComponent component, ItemFile templates, ItemFile renderings) {
        ItemFile template = templates.child(component.name(), TEMPLATE);
        ItemFile section = template.child("Content", SECTION);
        var items = new ArrayList<>(List.of(template, section));
        for (NewComponent.Field field : component.fields()) {
            items.add(section.child(
                    field.name(),
                    FIELD,
                    new ItemFile.Value(TYPE, "Type", field.type()),
                    new ItemFile.Value(FIELD_FALLBACK, "Enable Shared Language Fallback", "1"),
                    new ItemFile.Value(
                            SORT_ORDER,
                            "__Sortorder",
                            String.valueOf(100 * (1 + component.fields().indexOf(field))))));
        }
        // So that it shows in languages into which it is not translated yet.
        items.add(template.child(
                "__Standard Values",
                template.id().toString(),
                new ItemFile.Value(ITEM_FALLBACK, "__Enable item fallback", "1")));
        items.add(renderings.child(
                component.name(),
                VIEW_RENDERING,
                new ItemFile.Value(DATASOURCE_TEMPLATE, "Datasource Template", template.path())));
        return items;
    }

    private List<Path> write(Map<String, String> files) {
        List<Path> paths = files.keySet().stream().map(root::resolve).toList();
        paths.stream().filter(Files::exists).findFirst().ifPresent(file -> {
            throw new Failure(file + " exists already.");
        });
        try {
            for (var file : files.entrySet()) {
                Path path = root.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue());
            }
        } catch (IOException e) {
            throw new Failure("The theme in " + root + " can't be written", e);
        }
        return paths;
    }
}
