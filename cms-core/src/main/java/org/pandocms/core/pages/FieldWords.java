package org.pandocms.core.pages;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.pandocms.core.api.FieldType;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.fieldtypes.LinkValue;
import org.pandocms.core.fieldtypes.MediaValue;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.Item;
import org.pandocms.core.templates.FieldDefinition;

/**
 * Puts an item's values into words: no tags, and names in place of ids.
 *
 * @param inFull whether to give paths in place of names, and attributes such as a link's text
 */
public record FieldWords(Item item, boolean inFull) {
    /** A value that its type can't read is given as it is. */
    String of(FieldDefinition field) {
        return of(field, item.text(field.id()));
    }

    /** For a value that the item had, or is to get. */
    public String of(FieldDefinition field, String raw) {
        if (raw.isBlank()) {
            return "";
        }
        return switch (field.kind()) {
            case DATE ->
                RawDates.parseReal(raw)
                        .map(time -> time.toString()
                                .replace("T00:00:00Z", "")
                                .replace("T", " ")
                                .replace("Z", " UTC"))
                        .orElse(raw);
            case RICH_TEXT -> Jsoup.parseBodyFragment(raw).text();
            case IMAGE -> read(FieldTypes.IMAGE, raw).map(this::media).orElse(raw);
            case FILE -> read(FieldTypes.FILE, raw).map(this::media).orElse(raw);
            case LINK -> read(FieldTypes.LINK, raw).map(this::link).orElse(raw);
            case REFERENCE, LIST ->
                Stream.of(raw.split("[|\\n]", -1))
                        .filter(target -> !target.isBlank())
                        .map(this::name)
                        .collect(Collectors.joining(", "));
            default -> raw;
        };
    }

    private static <T> Optional<T> read(FieldType<T> type, String raw) {
        return FieldTypes.objection(type, raw).isPresent() ? Optional.empty() : Optional.of(type.read(raw));
    }

    private String media(MediaValue value) {
        ItemId media = value.media();
        return (media == null ? "" : name(media.braced())) + details(value.attributes());
    }

    private String link(LinkValue value) {
        ItemId target = value.target();
        return (target == null ? value.url() : name(target.braced())) + details(value.attributes());
    }

    private String details(Map<String, String> attributes) {
        return new TreeMap<>(attributes)
                .entrySet().stream()
                        .filter(attribute -> inFull && !attribute.getValue().isEmpty())
                        .map(attribute -> " (" + attribute.getKey() + ": " + attribute.getValue() + ")")
                        .collect(Collectors.joining());
    }

    /** What the reader can't see stays as it was written. */
    private String name(String reference) {
        return item.reader()
                .find(reference)
                .map(target -> inFull
                        ? target.path().toString()
                        : target.inAnyLanguage().displayName())
                .orElse(reference.strip());
    }
}
