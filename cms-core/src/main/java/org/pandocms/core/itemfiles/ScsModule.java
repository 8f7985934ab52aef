package org.pandocms.core.itemfiles;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pandocms.core.item.ItemPath;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An SCS {@code *.module.json}. Its item files don't say which database they belong to; its includes do. */
public record ScsModule(String folder, List<ScsModule.Include> includes) {
    public record Include(String name, ItemPath path, String database) {}

    private static final int MAX_BYTES = 1 << 20;
    private static final JsonMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    public static ScsModule parse(String fileName, InputStream bytes) throws IOException {
        try {
            List<Include> includes = member(member(LENIENT.readTree(bytes.readNBytes(MAX_BYTES)), "items"), "includes")
                    .valueStream()
                    .map(include -> new Include(
                            text(include, "name"), ItemPath.parse(text(include, "path")), text(include, "database")))
                    .toList();
            return new ScsModule(fileName.substring(0, fileName.lastIndexOf('/') + 1), includes);
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new BrokenFileException(line, "This is not JSON of at most 1 MiB: " + e.getOriginalMessage());
        }
    }

    /** The database of the include that wrote this file: one whose folder the file is in, and whose path the item is on. */
    public Optional<String> databaseOf(String fileName, ItemPath item) {
        String folders = "/" + fileName.toLowerCase(Locale.ROOT);
        return includes.stream()
                .filter(include -> folders.contains("/" + include.name().toLowerCase(Locale.ROOT) + "/")
                        && item.isWithin(include.path()))
                .findFirst()
                .map(Include::database);
    }

    /** The Sitecore CLI reads keys in any letter case. */
    private static JsonNode member(JsonNode object, String name) {
        return object.propertyStream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(object.path(name));
    }

    private static String text(JsonNode object, String name) {
        return member(object, name).asString("");
    }
}
