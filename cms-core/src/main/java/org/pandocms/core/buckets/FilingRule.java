package org.pandocms.core.buckets;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pandocms.core.fields.FieldKind;
import org.pandocms.core.fields.RawDates;
import org.pandocms.core.fieldtypes.FieldTypes;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Refusal;
import org.pandocms.core.item.RefusedException;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.reading.FieldValue;
import org.pandocms.core.reading.Item;
import org.pandocms.core.structure.ItemNames;
import org.pandocms.core.tokens.Tokens;

/** Says in which folders an item is filed, as in <code>{Category}/{created:yyyy/MM}</code>. */
final class FilingRule {
    /** Sitecore's. */
    static final String DEFAULT = "{created:yyyy/MM/dd/HH/mm}";

    private static final int MAX_LENGTH = 500;
    private static final int MAX_FOLDERS = 10;
    private static final Pattern PART = Pattern.compile("\\G(?:\\{([^{}:]+)(?::([^{}]+))?}|[^{}]+)");

    private final List<BiFunction<Item, ChangeSet, String>> parts = new ArrayList<>();

    FilingRule(String rule) {
        if (rule.length() > MAX_LENGTH
                || rule.chars().filter(letter -> letter == '/').count() >= MAX_FOLDERS) {
            throw broken(rule, "has more than " + MAX_LENGTH + " characters or " + MAX_FOLDERS + " folders");
        }
        int read = 0;
        for (Matcher part = PART.matcher(rule); part.find(); read = part.end()) {
            String text = part.group();
            parts.add(
                    part.group(1) == null
                            ? (item, changes) -> text
                            : placeholder(rule, part.group(1).strip(), requireNonNullElse(part.group(2), "")));
        }
        if (read < rule.length()) {
            throw broken(rule, "has a stray or empty brace at position " + (read + 1));
        }
    }

    static void requireReadable(String rule) {
        if (new FilingRule(rule).parts.isEmpty()) {
            throw broken(rule, "is empty");
        }
    }

    private static BiFunction<Item, ChangeSet, String> placeholder(String rule, String name, String format) {
        if (format.isEmpty() || format.matches("[1-9][0-9]?")) {
            int length = format.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(format);
            return (item, changes) -> textOf(item, name, changes)
                    .codePoints()
                    .map(letter -> letter == '/' ? ' ' : letter)
                    .limit(length)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
        }
        if (name.equals("name") || name.equals("id") || format.matches("[0-9]+")) {
            throw broken(rule, "has " + Refusal.quote(format) + ", which is no length from 1 to 99");
        }
        try {
            DateTimeFormatter dates =
                    DateTimeFormatter.ofPattern(format, Locale.ENGLISH).withZone(ZoneOffset.UTC);
            // Some patterns fail only when they are used.
            dates.formatTo(Instant.EPOCH, new StringBuilder());
            return (item, changes) -> RawDates.parse(textOf(item, name, changes))
                    .map(dates::format)
                    .orElse("");
        } catch (IllegalArgumentException | DateTimeException e) {
            throw broken(rule, "has " + Refusal.quote(format) + ", which is neither a length nor a date format");
        }
    }

    private static String textOf(Item item, String name, ChangeSet changes) {
        return switch (name) {
            case "name" -> item.name();
            case "id" -> item.id().toString();
            case "created" -> created(item.stored()).orElseGet(() -> RawDates.format(changes.time()));
            default ->
                item.field(name).map(field -> shown(item, field, changes)).orElse("");
        };
    }

    private static Optional<String> created(StoredItem item) {
        return item.documents().values().stream()
                .flatMap(document -> Stream.ofNullable(document.values().get(SystemFields.CREATED)))
                .filter(value -> RawDates.parseReal(value).isPresent())
                .min(Comparator.naturalOrder());
    }

    /** A new item is filed before its tokens are expanded, so that {@code $path} is true. */
    private static String shown(Item item, FieldValue field, ChangeSet changes) {
        String value = new Tokens(changes).inValue(item, FieldTypes.TEXT, field.value());
        return field.kind() == FieldKind.REFERENCE || field.kind() == FieldKind.LIST
                ? ItemId.parseList(value).stream()
                        .findFirst()
                        .flatMap(item.reader()::item)
                        .map(Item::name)
                        .orElse("")
                : value;
    }

    /** Valid names, from the bucket down. An item that lacks a value goes into "Other". */
    List<String> foldersFor(Item item, ChangeSet changes) {
        String path = parts.stream()
                .map(part -> part.apply(item, changes))
                .map(text -> text.isBlank() ? "Other" : text)
                .collect(Collectors.joining());
        return Arrays.stream(path.split("/", -1))
                .filter(name -> !name.isBlank())
                .map(ItemNames::valid)
                .toList();
    }

    private static RefusedException broken(String rule, String reason) {
        return new BucketRefusal.BrokenRule(rule, reason).exception();
    }
}
