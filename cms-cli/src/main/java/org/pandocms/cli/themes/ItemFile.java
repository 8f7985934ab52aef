package org.pandocms.cli.themes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** An item as Rainbow YAML. Its id follows from its path, so the files of one theme find each other's. */
record ItemFile(UUID id, String parent, String template, String path, List<Value> shared) {
    record Value(String field, String hint, String text) {}

    static ItemFile of(String path, String parent, String template, Value... shared) {
        return new ItemFile(
                UUID.nameUUIDFromBytes(("theme item " + path.toLowerCase(Locale.ROOT)).getBytes(UTF_8)),
                parent,
                template,
                path,
                List.of(shared));
    }

    ItemFile child(String name, String childTemplate, Value... values) {
        return of(path + "/" + name, id.toString(), childTemplate, values);
    }

    String fileName() {
        return "items" + path + ".yml";
    }

    String yaml() {
        var yaml = new StringBuilder(
                "---\nID: \"%s\"\nParent: \"%s\"\nTemplate: \"%s\"\nPath: \"/sitecore%s\"\nDB: master\n"
                        .formatted(id, parent, template, path));
        if (!shared.isEmpty()) {
            yaml.append("SharedFields:\n");
        }
        shared.forEach(value -> yaml.append(
                "- ID: \"%s\"\n  Hint: %s\n  Value: \"%s\"\n".formatted(value.field(), value.hint(), value.text())));
        return yaml + "Languages:\n- Language: en\n  Versions:\n  - Version: 1\n";
    }
}
