package org.pandocms.it.richtext;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.pandocms.core.blobs.Blobs;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.itemfiles.FileKind;
import org.pandocms.core.itemfiles.ItemFile;
import org.pandocms.core.itemfiles.ItemFileParser;

/** Finds the rich text in a folder of exports. */
final class SharedValues {
    private static final ItemId TYPE = ItemId.of("ab162cc0-dc80-4abf-8871-998ee5d7ba32");
    private static final Pattern LAYOUT = Pattern.compile("\\s*<r[\\s>]");
    private static final Pattern CLASSIC_ID = Pattern.compile("(?m)^id: (.+)$");
    private static final Pattern CLASSIC_FIELD =
            Pattern.compile("(?m)^field: (.+)\\R(?:.+\\R)*?content-length: (\\d+)\\R\\R");

    private record Value(ItemId field, String text) {}

    private final List<Value> values = new ArrayList<>();
    private final Set<ItemId> richFields = new HashSet<>();

    private SharedValues() {}

    /** Each different value of a rich text field, any other that looks like one, and the text of each WordPress entry. */
    static List<String> in(Path folder) throws IOException {
        var found = new SharedValues();
        var entries = new ArrayList<String>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                if (file.toString().endsWith(".yml")) {
                    found.readYaml(Files.readAllBytes(file));
                } else if (file.toString().endsWith(".item")) {
                    found.readClassic(Files.readString(file));
                } else if (file.toString().endsWith(".xml")) {
                    Jsoup.parse(Files.readString(file), Parser.xmlParser())
                            .select("content|encoded, excerpt|encoded")
                            .forEach(entry -> entries.add(entry.wholeText()));
                }
            }
        }
        return Stream.concat(found.values.stream().filter(found::isRich).map(Value::text), entries.stream())
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private void readYaml(byte[] bytes) throws IOException {
        if (FileKind.of(new ByteArrayInputStream(bytes)) == FileKind.ITEM) {
            ItemFile item = ItemFileParser.parse(new ByteArrayInputStream(bytes), Blobs::hash);
            item.documents()
                    .values()
                    .forEach(slot -> slot.values().forEach((field, text) -> add(item.id(), field, text)));
        }
    }

    private void readClassic(String file) {
        ItemId item = ItemId.of(
                CLASSIC_ID.matcher(file).results().findFirst().orElseThrow().group(1));
        CLASSIC_FIELD.matcher(file).results().forEach(field -> {
            int end = Math.min(file.length(), field.end() + Integer.parseInt(field.group(2)));
            add(item, ItemId.of(field.group(1)), file.substring(field.end(), end));
        });
    }

    private void add(ItemId item, ItemId field, String text) {
        values.add(new Value(field, text));
        if (field.equals(TYPE) && FieldKind.ofType(text) == FieldKind.RICH_TEXT) {
            richFields.add(item);
        }
    }

    private boolean isRich(Value value) {
        return richFields.contains(value.field())
                || (FieldKind.guess(value.text()) == FieldKind.RICH_TEXT
                        && !LAYOUT.matcher(value.text()).lookingAt());
    }
}
