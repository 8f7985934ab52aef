package org.pandocms.core.bulk;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.Markup;
import org.pandocms.core.fields.SafeUrls;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.fieldtypes.MediaValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Names;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.media.Media;
import org.pandocms.core.reading.Item;
import org.pandocms.core.sources.Choice;
import org.pandocms.core.sources.FieldSource;
import org.pandocms.core.structure.ItemNames;
import org.pandocms.core.templates.FieldDefinition;

/** Turns cells into raw values. What can't be read throws {@code IllegalArgumentException}, to follow the cell's text. */
final class CellValues {

    private static final Set<String> YES = Set.of(
            "1", "yes", "y", "x", "true", "ja", "wahr", "sand", "oui", "vrai", "sí", "verdadero", "waar", "sant");
    private static final Set<String> NO = Set.of(
            "0", "no", "n", "false", "nej", "nein", "nee", "falsch", "falsk", "non", "faux", "falso", "onwaar",
            "falskt");
    private static final int MAX_CHOICES = 5_000;

    private final Item folder;
    private final Map<ItemId, Map<String, List<ItemId>>> byName = new HashMap<>();

    CellValues(Item folder) {
        this.folder = folder;
    }

    /** For the cells that aren't empty. */
    UnaryOperator<String> readerOf(FieldDefinition field, List<String> column, Spelling spelling) {
        return switch (field.kind()) {
            case NUMBER -> new NumberColumn(column, field.type().equals(FieldTypes.INTEGER), spelling.decimals());
            case DATE -> new DateColumn(column, spelling.dates());
            case CHECKBOX -> CellValues::checkbox;
            case IMAGE ->
                cell -> cell.startsWith("<") ? cell : FieldTypes.IMAGE.write(new MediaValue(media(cell), Map.of()));
            case FILE ->
                cell -> cell.startsWith("<") ? cell : FieldTypes.FILE.write(new MediaValue(media(cell), Map.of()));
            case LINK -> cell -> cell.startsWith("<") ? cell : link(cell);
            case REFERENCE ->
                cell -> field.type().equals(FieldTypes.PATH)
                        ? cell
                        : chosen(field, cell).braced();
            case LIST ->
                cell -> ItemId.join(Stream.of(cell.split("[|\n]", -1))
                        .filter(part -> !part.isBlank())
                        .map(part -> chosen(field, part.strip()))
                        .toList());
            case RICH_TEXT ->
                cell -> FieldKind.guess(cell) == FieldKind.RICH_TEXT
                        ? cell
                        : cell.lines()
                                .filter(line -> !line.isBlank())
                                .map(line -> "<p>" + Markup.escape(line) + "</p>")
                                .collect(Collectors.joining());
            default -> cell -> cell.replace("\r\n", "\n");
        };
    }

    private static String checkbox(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new IllegalArgumentException("is neither yes nor no");
        }
        return YES.contains(word) ? "1" : "";
    }

    private String link(String cell) {
        Optional<Item> target = named(cell);
        if (target.isPresent()) {
            return "<link" + Markup.attribute("linktype", Media.of(target.get()).isPresent() ? "media" : "internal")
                    + Markup.attribute("id", target.get().id().braced()) + " />";
        } else if (!SafeUrls.isSafe(cell)) {
            throw new IllegalArgumentException("is not an address that a link may have");
        }
        return "<link" + Markup.attribute("linktype", cell.startsWith("mailto:") ? "mailto" : "external")
                + Markup.attribute("url", cell) + " />";
    }

    /** By id, by path, or by the name of its file. A folder in front of that, as in {@code Chairs/oak.jpg}, narrows it down. */
    private ItemId media(String cell) {
        return named(cell).map(Item::id).orElseGet(() -> {
            List<String> path = Stream.of(
                            Normalizer.normalize(cell, Normalizer.Form.NFC).split("[/\\\\]"))
                    .filter(name -> !name.isEmpty())
                    .toList();
            String file = path.isEmpty() ? "" : path.get(path.size() - 1);
            Map<String, List<ItemId>> library = byName.computeIfAbsent(SystemIds.MEDIA_LIBRARY, this::namesBelow);
            List<Item> found = Stream.of(file.replaceFirst("\\.\\w{2,5}$", ""), file)
                    .distinct()
                    .flatMap(name -> library.getOrDefault(Names.key(ItemNames.valid(name)), List.of()).stream())
                    .flatMap(id -> folder.reader().item(id).stream())
                    .filter(item -> Media.of(item).isPresent())
                    .toList();
            List<Item> inFolder = found.stream()
                    .filter(item ->
                            path.size() > 1 && item.path().parent().name().equalsIgnoreCase(path.get(path.size() - 2)))
                    .toList();
            return only(inFolder.isEmpty() ? found : inFolder, "is not in the media library. Upload it first");
        });
    }

    private Map<String, List<ItemId>> namesBelow(ItemId top) {
        Tree tree = folder.reader().definitions().tree();
        var names = new HashMap<String, List<ItemId>>();
        tree.forEach(
                Tree.Part.CHILDREN,
                tree.subtree(top),
                parent -> tree.children(parent)
                        .forEach(child -> names.computeIfAbsent(child.key(), key -> new ArrayList<>())
                                .add(child.id())));
        return names;
    }

    /** By id, by path, or by its name among what the field's source offers. */
    private ItemId chosen(FieldDefinition field, String cell) {
        return ItemId.parse(cell)
                .or(() -> named(cell).map(Item::id))
                .orElseGet(() -> only(
                        byName
                                .computeIfAbsent(field.id(), id -> offered(field))
                                .getOrDefault(Names.key(cell), List.of())
                                .stream()
                                .map(folder.reader()::require)
                                .toList(),
                        "is not among the field's choices. Give its path"));
    }

    private Map<String, List<ItemId>> offered(FieldDefinition field) {
        var names = new HashMap<String, List<ItemId>>();
        var waiting = new ArrayDeque<Choice>(
                field.source().isBlank()
                        ? List.of()
                        : FieldSource.choicesOf(folder, field, null, 0, MAX_CHOICES)
                                .items());
        for (int seen = 0; !waiting.isEmpty() && seen < MAX_CHOICES; seen++) {
            Choice next = waiting.remove();
            if (next.selectable()) {
                Stream.of(next.item().name(), next.item().displayName())
                        .map(Names::key)
                        .distinct()
                        .forEach(name -> names.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(next.item().id()));
            }
            if (FieldSource.showsTree(field.typeName())) {
                waiting.addAll(FieldSource.choicesOf(folder, field, next.item().id(), 0, MAX_CHOICES)
                        .items());
            }
        }
        return names;
    }

    private Optional<Item> named(String cell) {
        return cell.startsWith("/") || ItemId.parse(cell).isPresent()
                ? folder.reader().find(cell)
                : Optional.empty();
    }

    private static ItemId only(List<Item> found, String ifNone) {
        if (found.size() != 1) {
            throw new IllegalArgumentException(
                    found.isEmpty()
                            ? ifNone
                            : "could be " + found.get(0).path() + " or "
                                    + found.get(1).path() + ". Give its path");
        }
        return found.get(0).id();
    }
}
