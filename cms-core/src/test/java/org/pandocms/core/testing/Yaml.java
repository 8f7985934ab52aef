package org.pandocms.core.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;

/** Writes an item file as Rainbow does. Ids are derived from paths and names, so that tests needn't spell any. */
public final class Yaml {
    private static final Map<String, ItemId> KNOWN = Map.of(
            "/content",
            SystemIds.CONTENT,
            "/media library",
            SystemIds.MEDIA_LIBRARY,
            "/system/Languages",
            SystemIds.LANGUAGES);

    private final String path;
    private ItemId id;
    private ItemId parent;
    private ItemId template = SystemIds.FOLDER_TEMPLATE;
    private final StringBuilder shared = new StringBuilder();
    private final Map<String, Map<Integer, StringBuilder>> versions = new LinkedHashMap<>();

    private Yaml(String path) {
        this.path = path;
        this.id = idOf(path);
        this.parent = idOf(path.substring(0, path.lastIndexOf('/')));
    }

    public static Yaml item(String path) {
        return new Yaml(path);
    }

    public static ItemId idOf(String pathOrField) {
        return KNOWN.getOrDefault(pathOrField, ItemId.derivedFrom("test " + pathOrField));
    }

    public Yaml id(ItemId other) {
        id = other;
        return this;
    }

    public Yaml parent(ItemId other) {
        parent = other;
        return this;
    }

    public Yaml template(ItemId other) {
        template = other;
        return this;
    }

    public Yaml shared(ItemId field, String value) {
        shared.append(field("", field, "Hint", value));
        return this;
    }

    public Yaml shared(String hint, String value) {
        shared.append(field("", idOf(hint), hint, value));
        return this;
    }

    public Yaml value(String hint, String value) {
        return value("en", 1, idOf(hint), hint, value);
    }

    public Yaml value(String language, int version, ItemId field, String hint, String value) {
        versions.computeIfAbsent(language, key -> new TreeMap<>())
                .computeIfAbsent(version, key -> new StringBuilder())
                .append(field("    ", field, hint, value));
        return this;
    }

    /** Gives the item a layout and an English version. */
    public Yaml page() {
        return shared(SystemFields.SHARED_LAYOUT, World.EMPTY_LAYOUT).value("Title", "A page");
    }

    private static String field(String indent, ItemId field, String hint, String value) {
        boolean block = value.contains("\n")
                || value.contains("\"")
                || value.contains("\\")
                || value.strip().matches("\\|-?");
        String written = block ? "|\n" + indent + "    " + value.replace("\n", "\n" + indent + "    ") : value;
        return indent + "- ID: \"" + field + "\"\n" + indent + "  Hint: " + hint + "\n" + indent + "  Value: " + written
                + "\n";
    }

    @Override
    public String toString() {
        var text = new StringBuilder("---\nID: \"" + id + "\"\nParent: \"" + parent + "\"\nTemplate: \"" + template
                + "\"\nPath: /sitecore" + path + "\n");
        text.append(shared.isEmpty() ? "" : "SharedFields:\n" + shared)
                .append(versions.isEmpty() ? "" : "Languages:\n");
        versions.forEach((language, numbered) -> {
            text.append("- Language: ").append(language).append("\n  Versions:\n");
            numbered.forEach((number, fields) -> text.append("  - Version: ")
                    .append(number)
                    .append("\n    Fields:\n")
                    .append(fields));
        });
        return text.toString();
    }
}
