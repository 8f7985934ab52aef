package org.pandocms.core.itemfiles;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.Hint;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.ItemRefusal;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.Tree;
import org.pandocms.core.itemfiles.Entries.Entry;

/** Reads one Rainbow or SCS file. Media bytes stream into a sink; all else is bounded by the limits here. */
public final class ItemFileParser {
    private static final int MAX_VERSIONS = 10_000;
    private static final int MAX_FIELDS = 200_000;
    private static final long MAX_TEXT = 32_000_000;
    private static final Set<String> HEADER_KEYS =
            Set.of("ID", "Parent", "Template", "Path", "DB", "BranchID", "SharedFields", "Languages");

    private static final class Section {
        final Map<ItemId, String> values = new HashMap<>();
        final Map<ItemId, Hint> hints = new HashMap<>();
        long length;
    }

    private final Lines lines;
    private final Entries entries;
    private final BlobSink blobs;
    private final Map<String, Entry> header = new HashMap<>();
    private final SortedMap<Slot, Section> sections = new TreeMap<>();
    private @Nullable Entry next;
    private long length;
    private int fields;
    private boolean hasMedia;

    private ItemFileParser(Lines lines, BlobSink blobs) {
        this.lines = lines;
        this.entries = new Entries(lines);
        this.blobs = blobs;
    }

    /** Throws a {@link BrokenFileException} that names the line, unless the whole file is understood. */
    public static ItemFile parse(InputStream bytes, BlobSink blobs) throws IOException {
        return new ItemFileParser(new Lines(bytes), blobs).item();
    }

    private ItemFile item() throws IOException {
        for (Entry entry = take(); entry != null; entry = take()) {
            // Other writers add facts of their own here, as TDS does with Created. An unknown list would hold content.
            if (entry.column() > 0
                    || (!HEADER_KEYS.contains(entry.key()) && entry.value().isBlank())) {
                throw unexpected(entry);
            } else if (header.put(entry.key(), entry) != null) {
                throw entry.broken(entry.key() + " is given twice.");
            } else if (entry.key().equals("SharedFields")) {
                fields(entry, Slot.SHARED);
            } else if (entry.key().equals("Languages")) {
                languages(entry);
            }
        }
        var documents = new TreeMap<Slot, FieldValues>();
        sections.forEach((slot, section) -> documents.put(slot, new FieldValues(section.values, section.hints)));
        Entry database = header.get("DB");
        Entry branch = header.get("BranchID");
        ItemId id = id(required("ID"));
        if (id.equals(ItemId.NONE)) {
            throw required("ID").broken("The ID is all zeros.");
        }
        return new ItemFile(
                id,
                id(required("Parent")),
                id(required("Template")),
                path(required("Path")),
                database == null ? "" : database.value().strip(),
                branch == null || branch.value().isBlank() || id(branch).equals(ItemId.NONE) ? null : id(branch),
                documents,
                hasMedia);
    }

    private void languages(Entry list) throws IOException {
        for (Entry element = element(list, "Language"); element != null; element = element(list, "Language")) {
            Entry named = element;
            Language language = Language.parse(named.value())
                    .orElseThrow(() -> named.broken(new ItemRefusal.NotALanguage(named.value()).message()));
            for (Entry part = member(element); part != null; part = member(element)) {
                switch (part.key()) {
                    case "Fields" -> fields(part, Slot.unversioned(language));
                    case "Versions" -> versions(part, language);
                    default -> throw unexpected(part);
                }
            }
        }
    }

    private void versions(Entry list, Language language) throws IOException {
        for (Entry element = element(list, "Version"); element != null; element = element(list, "Version")) {
            if (!element.value().strip().matches("0*[1-9][0-9]{0,8}")) {
                throw element.broken(Refusal.quote(element.value()) + " is not a version number.");
            }
            var slot = new Slot(language, Integer.parseInt(element.value().strip()));
            if (sections.put(slot, new Section()) != null) {
                throw element.broken("Version " + slot.version() + " in " + language + " is given twice.");
            } else if (sections.size() > MAX_VERSIONS) {
                throw element.broken("The item has more than " + MAX_VERSIONS + " versions.");
            }
            for (Entry part = member(element); part != null; part = member(element)) {
                if (!part.key().equals("Fields")) {
                    throw unexpected(part);
                }
                fields(part, slot);
            }
        }
    }

    private void fields(Entry list, Slot slot) throws IOException {
        for (Entry element = element(list, "ID"); element != null; element = element(list, "ID")) {
            field(element, sections.computeIfAbsent(slot, key -> new Section()));
        }
    }

    private void field(Entry element, Section section) throws IOException {
        ItemId id = id(element);
        var parts = new HashMap<String, String>();
        for (Entry part = member(element); part != null; part = member(element)) {
            if (!Set.of("Hint", "Type", "BlobID", "Value").contains(part.key())) {
                throw unexpected(part);
            }
            boolean media = part.key().equals("Value") && isMedia(id, parts, part.value());
            if (!media
                    && ((lines.isUnfinished() && part.line() == lines.number())
                            || part.value().length() > FieldValues.MAX_VALUE_LENGTH)) {
                throw lines.tooLong();
            }
            if (parts.put(
                            part.key(),
                            media ? blobs.put(new Base64Value(part.value(), lines, part.line())) : part.value())
                    != null) {
                throw part.broken(part.key() + " is given twice for one field.");
            }
            hasMedia |= media;
        }
        String value = parts.get("Value");
        if (value == null) {
            throw element.broken("This field has no Value. Is the file cut short?");
        }
        String earlier = section.values.put(id, value);
        if (earlier != null && !earlier.equals(value)) {
            throw element.broken("This field is given twice, with different values.");
        }
        var hint = new Hint(
                parts.getOrDefault("Hint", "").strip(),
                parts.getOrDefault("Type", "").strip(),
                parts.getOrDefault("BlobID", "").strip());
        section.hints.put(id, hint);
        section.length += value.length();
        length += parts.values().stream().mapToInt(String::length).sum();
        if (section.length > FieldValues.MAX_LENGTH || length > MAX_TEXT || ++fields > MAX_FIELDS) {
            throw element.broken("The item is too large. The limits are " + FieldValues.MAX_LENGTH
                    + " characters for a version, and " + MAX_TEXT + " characters or " + MAX_FIELDS
                    + " values for the file.");
        }
    }

    /** An export without its media has an empty value there, or only the blob's id. */
    private boolean isMedia(ItemId field, Map<String, String> parts, String value) {
        Entry path = header.get("Path");
        boolean inLibrary = path != null && ItemPath.parse(path.value()).isWithin(ItemPath.parse("/media library"));
        boolean blobField = field.equals(SystemFields.BLOB)
                || parts.containsKey("BlobID")
                || (inLibrary && "Blob".equals(parts.get("Hint")));
        return blobField
                && !value.isBlank()
                && !(value.length() < 40
                        && value.contains("-")
                        && ItemId.parse(value).isPresent());
    }

    /** The next element of a list. Its dash may stand under the list's key, or further in. */
    private @Nullable Entry element(Entry list, String key) throws IOException {
        if (!list.value().isBlank() && !list.value().strip().equals("[]")) {
            throw list.broken(
                    "Expected a list below " + list.key() + ", but found " + Refusal.quote(list.value()) + ".");
        }
        Entry entry = peek();
        if (entry == null || !entry.opensElement() || entry.column() <= list.column()) {
            return null;
        } else if (!entry.key().equals(key)) {
            throw entry.broken("Expected '- " + key + ":', but found '- " + entry.key() + ":'.");
        }
        return take();
    }

    /** The next entry that stands in line with the first of an element. */
    private @Nullable Entry member(Entry element) throws IOException {
        Entry entry = peek();
        if (entry != null
                && !entry.opensElement()
                && entry.column() > 0
                && entry.column() != element.column()
                && entry.key().equals("Value")) {
            throw unexpected(entry);
        }
        return entry != null && !entry.opensElement() && entry.column() == element.column() ? take() : null;
    }

    private @Nullable Entry peek() throws IOException {
        if (next == null) {
            next = entries.next();
        }
        return next;
    }

    private @Nullable Entry take() throws IOException {
        Entry entry = peek();
        next = null;
        return entry;
    }

    private Entry required(String key) {
        Entry entry = header.get(key);
        if (entry == null) {
            throw new BrokenFileException(lines.number(), "The file has no " + key + ".");
        }
        return entry;
    }

    private static ItemId id(Entry entry) {
        return ItemId.parse(entry.value().replace("'", ""))
                .orElseThrow(() ->
                        entry.broken(entry.key() + " must be an id, but is " + Refusal.quote(entry.value()) + "."));
    }

    private static ItemPath path(Entry entry) {
        ItemPath path = ItemPath.parse(entry.value().strip());
        if (!entry.value().strip().startsWith("/")) {
            throw entry.broken("Path must start with a slash, but is " + Refusal.quote(entry.value()) + ".");
        } else if (path.depth() > Tree.MAX_DEPTH
                || path.names().stream().anyMatch(name -> name.length() > Names.MAX_STORED_LENGTH)) {
            throw entry.broken("A path can have " + Tree.MAX_DEPTH + " levels, and a name " + Names.MAX_STORED_LENGTH
                    + " characters.");
        }
        return path;
    }

    private static BrokenFileException unexpected(Entry entry) {
        return entry.broken(
                Refusal.quote(entry.key()) + " does not belong here. Check its spelling and its indentation.");
    }
}
